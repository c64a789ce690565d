import { customFieldsInput, id, notFound, requireAccount, text } from 'seamline';
import { z } from 'zod';
import type { Account } from '../domain/account.ts';
import type { IdentityScope } from '../scope.ts';
import type { AccountView } from '../views.ts';

export const updateAccountInput = z.object({
  name: text(200).nullish(),
  customFields: customFieldsInput,
});
export const updateCustomerInput = updateAccountInput.extend({ id });

export async function updateAccount(
  scope: IdentityScope,
  changes: z.output<typeof updateAccountInput>,
): Promise<AccountView> {
  const accountId = requireAccount(scope.actor);
  return scope.transact(async ({ accounts }) =>
    change(scope, await accounts.lockOwn(accountId), changes),
  );
}

export async function updateCustomer(
  scope: IdentityScope,
  { id, ...changes }: z.output<typeof updateCustomerInput>,
): Promise<AccountView> {
  return scope.transact(async ({ accounts }) => {
    const account = await accounts.lock({ id });
    if (account?.role !== 'customer') throw notFound('customer');
    return change(scope, account, changes);
  });
}

function change(
  { actor, services }: IdentityScope,
  account: Account,
  { name, customFields }: z.output<typeof updateAccountInput>,
): Account {
  const fields = services.customFields.Account;
  account.name = name ?? account.name;
  account.customFields = fields.apply(account.customFields, customFields, { actor });
  return account;
}
