import { createPublicKey, type KeyObject } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { identityContract } from '#modules/identity';
import { verifyAccessToken } from '#platform/access/access-tokens.ts';
import type { Authenticate, Caller } from '#platform/access/credentials.ts';
import { contractClient } from '#platform/contracts/client.ts';
import { GUEST } from '#platform/kernel/actor.ts';
import { AccessDenied } from '#platform/kernel/errors.ts';
import { Call } from '#platform/modules/call.ts';
import type { Directory } from '#platform/modules/directory.ts';

const MAX_REMEMBERED_TOKENS = 10_000;

/** Verifies tokens with identity's public key, so signed-in callers are served while it is down. */
export function authenticateWith(directory: Directory): Authenticate {
  const keys = new Map<string, KeyObject>();
  const verified = new LRUCache<string, Caller & { expiresAt: Date }>({
    max: MAX_REMEMBERED_TOKENS,
  });

  async function findKey(keyId: string, correlationId: string): Promise<KeyObject | undefined> {
    if (!keys.has(keyId)) {
      const identity = contractClient(identityContract, directory, new Call(GUEST, correlationId));
      const [found] = await identity.verificationKeys([keyId]);
      if (found) keys.set(keyId, createPublicKey(found.publicKey));
    }
    return keys.get(keyId);
  }

  return async (authorization, correlationId) => {
    if (!authorization) return { actor: GUEST };

    const token = bearerTokenIn(authorization);
    const known = verified.get(token);
    if (known && known.expiresAt.getTime() > Date.now()) return known;

    const caller = await verifyAccessToken(token, (keyId) => findKey(keyId, correlationId));
    verified.set(token, caller);
    return caller;
  };
}

function bearerTokenIn(authorization: string): string {
  const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  if (token !== undefined) return token;
  throw new AccessDenied('UNAUTHENTICATED', 'Expected the header "Authorization: Bearer <token>".');
}
