import { id, notFound, requireAccount } from 'seamline';
import { z } from 'zod';
import type { Account } from '../domain/account.ts';
import { requireAnotherToStay } from '../domain/staff.ts';
import { AccountDeleted } from '../index.ts';
import { givenPassword } from '../passwords.ts';
import type { IdentityScope, IdentityWork } from '../scope.ts';
import { provePassword } from './prove-password.ts';

export const deleteAccountInput = z.object({ password: givenPassword });
export const deleteCustomerInput = z.object({ id });

/** Deletes the caller's own account. A stolen access token is not enough: it takes the password. */
export async function deleteAccount(
  scope: IdentityScope,
  { password }: z.output<typeof deleteAccountInput>,
): Promise<string> {
  const id = requireAccount(scope.actor);
  const proof = await provePassword(scope, { id }, password, ['password']);

  return scope.transact(async (work) => {
    const staff = await work.accounts.lockStaff();
    const account = await proof.lockAccount(work.accounts);
    requireAnotherToStay(staff, account);
    return erase(work, account);
  });
}

/** For a customer who asks the store to forget them. */
export async function deleteCustomer(
  scope: IdentityScope,
  which: z.output<typeof deleteCustomerInput>,
): Promise<string> {
  return scope.transact(async (work) => {
    const account = await work.accounts.lock(which);
    if (account?.role !== 'customer') throw notFound('customer');
    return erase(work, account);
  });
}

function erase({ accounts, events }: IdentityWork, account: Account): string {
  accounts.remove(account);
  events.record(AccountDeleted.of({ accountId: account.id }));
  return account.id;
}
