import { accountIdOf, requireStaff } from '#platform/kernel/actor.ts';
import { AccessDenied } from '#platform/kernel/errors.ts';
import type { IdentityScope } from './scope.ts';
import { readAccounts } from './storage/account-reads.ts';

/**
 * An access token says who was staff when it was signed. Whatever grants access checks again, so
 * that someone who has been removed cannot use the token's last minutes to get back in.
 */
export async function requireCurrentStaff({ actor, load }: IdentityScope): Promise<void> {
  requireStaff(actor);

  const accountId = accountIdOf(actor);
  if (accountId === null) return;

  const account = await load(readAccounts, accountId);
  if (account?.role !== 'staff') throw new AccessDenied('FORBIDDEN', 'Only staff can do this.');
}
