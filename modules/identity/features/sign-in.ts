import { email, signAccessToken } from 'seamline';
import { z } from 'zod';
import { refusal } from '../domain/refusal.ts';
import type { SessionTicket } from '../domain/session.ts';
import { givenPassword } from '../passwords.ts';
import type { IdentityScope, IdentityWork } from '../scope.ts';
import type { IdentityServices } from '../services.ts';
import type { AccountView } from '../views.ts';
import { provePassword } from './prove-password.ts';

export interface Grant {
  account: AccountView;
  accessToken: string;
  refreshToken: string;
}

/** Completes a sign-in, once its session has been stored. */
export async function grantAccess(
  { signingKey, accessTokenSeconds }: IdentityServices,
  { account, sessionId, refreshToken }: SessionTicket & Pick<Grant, 'account'>,
): Promise<Grant> {
  const subject = { id: account.id, role: account.role, sessionId };
  const accessToken = await signAccessToken(signingKey, subject, accessTokenSeconds);
  return { account, accessToken, refreshToken };
}

export const signInInput = z.object({ email, password: givenPassword });

export async function signIn(
  scope: IdentityScope,
  { email, password }: z.output<typeof signInInput>,
): Promise<Grant> {
  const proof = await provePassword(scope, { email }, password);

  const signedIn = await scope.transact(async ({ accounts, sessions }) => {
    const account = await proof.lockAccount(accounts);
    return { account, ...sessions.open(account.id).rotate(new Date()) };
  });
  return grantAccess(scope.services, signedIn);
}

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

/** Ends the session of a refresh token. A customer's access token lasts until it expires. */
export async function signOut({ sessions }: IdentityWork, token: string): Promise<boolean> {
  const session = await sessions.lockIssuerOf(token);
  if (session) await sessions.end(session);
  return session !== null;
}
