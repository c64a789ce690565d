import { cursor, email, id, type Page, pageOf, pageSize } from 'seamline';
import { z } from 'zod';
import { holdsLink } from '../domain/letters/link-letters.ts';
import type { NotificationsScope } from '../scope.ts';
import { readMailPage } from '../storage/kept-mail.ts';
import type { MailView } from '../views.ts';

const WITHHELD =
  'This mail holds a link that opens an account, so production does not show it. Set SMTP_URL to send it.';

export const mailboxArguments = z.object({
  first: pageSize,
  after: cursor(id),
  to: email.nullish(),
});

export async function readMailbox(
  scope: NotificationsScope,
  filter: z.output<typeof mailboxArguments>,
): Promise<Page<MailView>> {
  const kept = await readMailPage(scope.db, filter);
  return pageOf(
    scope.store.production ? kept.map(withoutLink) : kept,
    filter.first,
    ({ id }) => id,
  );
}

function withoutLink(mail: MailView): MailView {
  return holdsLink(mail.kind)
    ? { ...mail, text: `${WITHHELD}\n`, html: `<p>${WITHHELD}</p>` }
    : mail;
}
