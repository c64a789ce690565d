import { accountIdOf, requireStaff } from '#platform/kernel/actor.ts';
import { AccessDenied } from '#platform/kernel/errors.ts';
import type { NotificationsScope } from './scope.ts';

/**
 * Kept mail holds reset links, and an endpoint outlasts any token. So identity is asked whether the
 * caller is still staff, since an access token stays valid for a while after a removal.
 */
export async function requireCurrentStaff({ actor, contracts }: NotificationsScope): Promise<void> {
  requireStaff(actor);

  const accountId = accountIdOf(actor);
  if (accountId === null) return;

  const [account] = await contracts.identity.accounts([accountId]);
  if (account?.role !== 'staff') throw new AccessDenied('FORBIDDEN', 'Only staff can do this.');
}
