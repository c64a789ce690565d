import { signAccessToken } from '#platform/access/access-tokens.ts';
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
  { account, refreshToken }: Omit<Grant, 'accessToken'>,
): Promise<Grant> {
  const accessToken = await signAccessToken(signingKey, account, accessTokenSeconds);
  return { account, accessToken, refreshToken };
}
