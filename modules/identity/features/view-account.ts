import { id, parseInput } from 'seamline';
import { z } from 'zod';
import { mayFindAccount } from '../access.ts';
import type { IdentityScope } from '../scope.ts';
import { readAccounts } from '../storage/account-reads.ts';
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
