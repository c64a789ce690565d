import { inOrderOf, type Queries, sql } from 'seamline';
import type { MailLinkToSend } from '../index.ts';

type OpenLink = Omit<MailLinkToSend, 'token' | 'lifetimeHours'> & { id: string };

/** The links that can still be used, each with its account's address. */
export async function readOpenLinks(
  db: Queries,
  ids: readonly string[],
): Promise<(OpenLink | null)[]> {
  const rows = await db.rows<OpenLink>(sql`
    select link.id, link.purpose, link.account_id, account.email
    from identity.mail_links as link
    join identity.accounts as account on account.id = link.account_id
    where link.id = any(${ids}) and not link.spent and link.expires_at > now()
  `);
  return inOrderOf(ids, rows, (row) => row.id);
}
