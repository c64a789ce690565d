import { z } from 'zod';
import { email, id, parseInput } from '#platform/kernel/input.ts';
import { cursor, type Page, pageOf, pageSize } from '#platform/kernel/pages.ts';
import type { NotificationsScope } from '../scope.ts';
import { readMailPage } from '../storage/kept-mail.ts';
import type { MailView } from '../views.ts';

const mailboxArguments = z.object({ first: pageSize, after: cursor(id), to: email.nullish() });

export async function readMailbox(
  scope: NotificationsScope,
  args: unknown,
): Promise<Page<MailView>> {
  const filter = parseInput(mailboxArguments, args);
  return pageOf(await readMailPage(scope.db, filter), filter.first, (mail) => mail.id);
}
