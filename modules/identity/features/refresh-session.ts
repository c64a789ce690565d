import { refusal } from '../domain/refusal.ts';
import type { IdentityScope } from '../scope.ts';
import { type Grant, grantAccess } from './grant-access.ts';

/** Trades a refresh token for new tokens. One that is used twice may be stolen, and ends its session. */
export async function refreshSession(
  { transact, services }: IdentityScope,
  token: string,
): Promise<Grant> {
  const refreshed = await transact(async ({ accounts, sessions }) => {
    const now = new Date();
    const session = await sessions.lockIssuerOf(token);

    if (session?.accepts(token, now)) {
      return { account: await accounts.get(session.accountId), ...session.rotate(now) };
    }
    if (session) await sessions.end(session);
    return undefined;
  });

  if (refreshed) return grantAccess(services, refreshed);
  throw refusal('INVALID_TOKEN', 'This refresh token is not valid. Sign in again.', [
    'refreshToken',
  ]);
}
