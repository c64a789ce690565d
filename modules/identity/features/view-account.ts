import { z } from 'zod';
import { accountIdOf, actsAsStaff } from '#platform/kernel/actor.ts';
import { id, parseInput } from '#platform/kernel/input.ts';
import type { IdentityScope } from '../scope.ts';
import { readAccounts } from '../storage/account-reads.ts';
import type { AccountView } from '../views.ts';

const reference = z.object({ id });

/** An account is visible to its owner, and to those who may read its orders. */
export async function viewAccount(
  { actor, load }: IdentityScope,
  accountId: string | null,
): Promise<AccountView | null> {
  if (accountId === null) return null;

  const { id } = parseInput(reference, { id: accountId });
  if (id !== accountIdOf(actor) && !actsAsStaff(actor, 'orders:read')) return null;
  return load(readAccounts, id);
}
