import { cursor, email, id, type Page, pageOf, pageSize, parseInput } from 'seamline';
import { z } from 'zod';
import type { IdentityScope } from '../scope.ts';
import { readAccountPage } from '../storage/account-reads.ts';
import type { AccountView } from '../views.ts';

const listArguments = z.object({
  first: pageSize,
  after: cursor(id),
  email: email.nullish(),
  isStaff: z.boolean().nullish(),
});

export async function listAccounts(
  scope: IdentityScope,
  args: unknown,
): Promise<Page<AccountView>> {
  const filter = parseInput(listArguments, args);
  return pageOf(await readAccountPage(scope.db, filter), filter.first, (account) => account.id);
}
