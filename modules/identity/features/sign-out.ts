import type { IdentityWork } from '../scope.ts';

/** Ends the session of a refresh token. Its access token lasts until it expires. */
export async function signOut({ sessions }: IdentityWork, token: string): Promise<boolean> {
  const session = await sessions.lockIssuerOf(token);
  if (session) sessions.end(session);
  return session !== null;
}
