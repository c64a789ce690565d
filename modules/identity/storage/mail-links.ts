import { hashOfToken, HOUR_MS, inOrderOf, type Queries, sql, type Transaction } from 'seamline';
import { MailLink } from '../domain/mail-link.ts';
import type { LinkPurpose, MailLinkToSend } from '../index.ts';

/** An account's lock guards its links. */
export class MailLinks {
  readonly #em: Transaction['em'];

  constructor({ em }: Transaction) {
    this.#em = em;
  }

  add(link: MailLink): void {
    this.#em.persist(link);
  }

  async has(id: string): Promise<boolean> {
    return (await this.#em.count(MailLink, { id })) > 0;
  }

  /** How many links of its purpose went to its address in the hour before it. */
  countInHourBefore({ mailboxHash, purpose, createdAt }: MailLink): Promise<number> {
    const since = new Date(createdAt.getTime() - HOUR_MS);
    return this.#em.count(MailLink, { mailboxHash, purpose, createdAt: { $gt: since } });
  }

  /** The id of the account that a token is good for now, if any. */
  async holderOf(token: string, purposes: readonly LinkPurpose[]): Promise<string | null> {
    const link = await this.#em.findOne(MailLink, {
      tokenHash: hashOfToken(token),
      purpose: { $in: [...purposes] },
      spent: false,
      expiresAt: { $gt: new Date() },
    });
    return link?.accountId ?? null;
  }

  async spendAll(accountId: string, purposes: readonly LinkPurpose[]): Promise<void> {
    const unspent = { accountId, purpose: { $in: [...purposes] }, spent: false };
    await this.#em.nativeUpdate(MailLink, unspent, { spent: true });
  }
}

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
