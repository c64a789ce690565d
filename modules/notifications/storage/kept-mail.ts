import { empty, type Queries, sql } from 'seamline';
import type { Mail } from '../mail/post.ts';
import type { MailView } from '../views.ts';

export interface MailFilter {
  first: number;
  after: string | null;
  to?: string | null;
}

/**
 * Mail can be written while its account is being erased. Each side commits its own row before it
 * looks for the other's, so at least one of them sees both, and deletes the mail.
 */
export async function keepMail(
  db: Queries,
  { id, kind, to, accountId = null, orderNumber, subject, text, html }: Mail,
): Promise<void> {
  await db.run(sql`
    insert into notifications.kept_mail (id, kind, recipient, account_id, order_number, subject, text, html)
    values (${id}, ${kind}, ${to}, ${accountId}, ${orderNumber ?? null}, ${subject}, ${text}, ${html})
    on conflict do nothing
  `);
  if (accountId === null) return;

  await db.run(sql`
    delete from notifications.kept_mail
    where id = ${id} and exists (select from notifications.erased_accounts where id = ${accountId})
  `);
}

/** The other side of `keepMail`. It must not run in a transaction. */
export async function eraseMailOf(db: Queries, accountId: string): Promise<void> {
  await db.run(
    sql`insert into notifications.erased_accounts (id) values (${accountId}) on conflict do nothing`,
  );
  await db.run(sql`delete from notifications.kept_mail where account_id = ${accountId}`);
}

export async function eraseMailAbout(db: Queries, orderNumber: string): Promise<void> {
  await db.run(sql`delete from notifications.kept_mail where order_number = ${orderNumber}`);
}

export function readMailPage(db: Queries, { first, after, to }: MailFilter): Promise<MailView[]> {
  return db.rows(sql`
    select id, kind, recipient as "to", subject, text, html, created_at
    from notifications.kept_mail
    where true
      ${after == null ? empty : sql`and id < ${after}`}
      ${to == null ? empty : sql`and recipient = ${to}`}
    order by id desc
    limit ${first + 1}
  `);
}
