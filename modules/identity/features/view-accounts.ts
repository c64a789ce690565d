import {
  cursor,
  customFieldsInput,
  email,
  id,
  type Page,
  pageOf,
  pageSize,
  parseInput,
  sql,
} from 'seamline';
import { z } from 'zod';
import { mayFindAccount } from '../access.ts';
import type { AccountSummary } from '../index.ts';
import type { IdentityScope } from '../scope.ts';
import { readAccountPage, readAccounts } from '../storage/account-reads.ts';
import type { AccountView } from '../views.ts';

const reference = z.object({ id });

/** Another's account reads as one that does not exist. */
export async function viewAccount(
  { actor, load }: IdentityScope,
  accountId: string | null,
): Promise<AccountView | null> {
  if (accountId === null) return null;

  const { id } = parseInput(reference, { id: accountId });
  return mayFindAccount(actor, id) ? load(readAccounts, id) : null;
}

/** What other modules know of accounts. */
export async function describeAccounts(
  { db, services }: IdentityScope,
  ids: readonly string[],
): Promise<(AccountSummary | null)[]> {
  const fields = services.customFields.Account;
  return (await readAccounts(db, ids)).map(
    (account) =>
      account && {
        ...account,
        isEmailVerified: account.emailVerified,
        customFields: fields.names.length > 0 ? fields.values(account.customFields) : undefined,
      },
  );
}

export const accountsArguments = z.object({
  first: pageSize,
  after: cursor(id),
  email: email.nullish(),
  isStaff: z.boolean().nullish(),
  filter: z.object({ customFields: customFieldsInput }).nullish(),
});

export async function listAccounts(
  { actor, db, services }: IdentityScope,
  { filter, ...page }: z.output<typeof accountsArguments>,
): Promise<Page<AccountView>> {
  const fields = services.customFields.Account;
  const custom = fields.condition(sql`custom_fields`, filter?.customFields, { actor });
  return pageOf(
    await readAccountPage(db, { ...page, custom }),
    page.first,
    (account) => account.id,
  );
}
