import { createHash, createPrivateKey, createPublicKey, type KeyObject } from 'node:crypto';
import { errors, jwtVerify, SignJWT } from 'jose';
import { z } from 'zod';
import { AccessDenied } from '../kernel/errors.ts';

const ALGORITHM = 'EdDSA';
const ISSUER = 'seamline';
const AUDIENCE = 'seamline-api';

/** What precedes the 32-byte seed in the PKCS #8 form of an Ed25519 key (RFC 8410). */
const ED25519_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');

const claimsSchema = z.object({
  sub: z.uuid(),
  role: z.enum(['customer', 'staff']),
  exp: z.number(),
  sid: z.uuid().optional(),
});

export interface SigningKey {
  readonly id: string;
  readonly privateKey: KeyObject;
  /** PEM. It is all that a process needs to verify tokens. */
  readonly publicKey: string;
}

export interface TokenSubject {
  readonly id: string;
  readonly role: 'customer' | 'staff';
  /** The session that it is signed for. A token from an earlier version of the store names none. */
  readonly sessionId?: string;
}

export interface VerifiedToken extends TokenSubject {
  readonly expiresAt: Date;
}

export function signingKeyFrom(seed: Buffer): SigningKey {
  const privateKey = createPrivateKey({
    key: Buffer.concat([ED25519_PREFIX, seed]),
    format: 'der',
    type: 'pkcs8',
  });
  const publicKey = createPublicKey(privateKey).export({ format: 'pem', type: 'spki' }).toString();
  const id = createHash('sha256').update(publicKey).digest('hex').slice(0, 16);
  return { id, privateKey, publicKey };
}

export function signAccessToken(
  key: SigningKey,
  { id, role, sessionId }: TokenSubject,
  lifetimeSeconds: number,
): Promise<string> {
  return new SignJWT({ role, sid: sessionId })
    .setProtectedHeader({ alg: ALGORITHM, kid: key.id })
    .setIssuer(ISSUER)
    .setAudience(AUDIENCE)
    .setSubject(id)
    .setIssuedAt()
    .setExpirationTime(`${lifetimeSeconds}s`)
    .sign(key.privateKey);
}

export async function verifyAccessToken(
  token: string,
  findKey: (keyId: string) => Promise<KeyObject | undefined>,
): Promise<VerifiedToken> {
  async function keyFor({ kid }: { kid?: unknown }): Promise<KeyObject> {
    const key =
      typeof kid === 'string' && /^[\da-f]{16}$/.test(kid) ? await findKey(kid) : undefined;
    if (!key) throw new errors.JWKSNoMatchingKey();
    return key;
  }

  try {
    const { payload } = await jwtVerify(token, keyFor, {
      algorithms: [ALGORITHM],
      issuer: ISSUER,
      audience: AUDIENCE,
    });
    const { sub, role, sid, exp } = claimsSchema.parse(payload);
    return { id: sub, role, sessionId: sid, expiresAt: new Date(exp * 1000) };
  } catch (error) {
    if (!(error instanceof errors.JOSEError)) throw error;

    const problem = error instanceof errors.JWTExpired ? 'has expired' : 'is not valid';
    throw new AccessDenied(
      'UNAUTHENTICATED',
      `The access token ${problem}. Refresh it or sign in again.`,
    );
  }
}
