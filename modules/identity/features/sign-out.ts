import type { IdentityWork } from '../scope.ts';

/** Ends the session of a refresh token. A customer's access token lasts until it expires. */
export async function signOut({ sessions }: IdentityWork, token: string): Promise<boolean> {
  const session = await sessions.lockIssuerOf(token);
  if (session) await sessions.end(session);
  return session !== null;
}
