import { signAccessToken } from 'seamline';
import type { SessionTicket } from '../domain/session.ts';
import type { IdentityServices } from '../services.ts';
import type { AccountView } from '../views.ts';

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
