import { createPublicKey, type KeyObject } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { identityContract, type SessionStanding } from 'seamline/modules/identity';
import { type VerifiedToken, verifyAccessToken } from '#platform/access/access-tokens.ts';
import type { Authenticate, Caller } from '#platform/access/credentials.ts';
import { hashOfToken, isApiKey } from '#platform/access/opaque-tokens.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import { contractClient } from '#platform/contracts/client.ts';
import type { ModuleRegistry } from '#platform/hosting/registry.ts';
import { GUEST, SYSTEM } from '#platform/kernel/actor.ts';
import { within } from '#platform/kernel/deadline.ts';
import { AccessDenied } from '#platform/kernel/errors.ts';

const MAX_REMEMBERED = 10_000;

/** How long a process trusts what identity said of an API key, and so how late a revocation can be. */
const API_KEY_MEMORY_MS = 2000;

/** Likewise for who is staff. Customers wait for that list only briefly, and seldom while it is late. */
const STAFF_LIST = { memoryMs: 1500, patienceMs: 500, retryMs: 5000 };

type Verify = (token: string, correlationId: string) => Promise<Caller>;

export function authenticateWith(registry: ModuleRegistry): Authenticate {
  const verifyToken = accessTokenVerifier(registry);
  const verifyKey = apiKeyVerifier(registry);

  return async (authorization, correlationId) => {
    if (!authorization) return { actor: GUEST };
    if (!registry.has(identityContract.module)) {
      throw new AccessDenied(
        'UNAUTHENTICATED',
        'This server has no accounts. Send no credentials.',
      );
    }

    const token = bearerTokenIn(authorization);
    return isApiKey(token) ? verifyKey(token, correlationId) : verifyToken(token, correlationId);
  };
}

/** A customer's token can do with identity's public key, so customers are served while it is down. */
function accessTokenVerifier(registry: ModuleRegistry): Verify {
  const keys = new Map<string, KeyObject>();
  const knownStaff = staffListOf(registry);
  const verified = new LRUCache<string, VerifiedToken>({ max: MAX_REMEMBERED });

  async function findKey(keyId: string, correlationId: string): Promise<KeyObject | undefined> {
    if (!keys.has(keyId)) {
      const identity = contractClient(
        identityContract,
        registry,
        new RequestContext(GUEST, correlationId),
      );
      const [found] = await identity.verificationKeys([keyId]);
      if (found) keys.set(keyId, createPublicKey(found.publicKey));
    }
    return keys.get(keyId);
  }

  return async (token, correlationId) => {
    let claims = verified.get(token);
    if (!claims || claims.expiresAt.getTime() <= Date.now()) {
      claims = await verifyAccessToken(token, (keyId) => findKey(keyId, correlationId));
      verified.set(token, claims);
    }

    if (claims.role === 'staff') {
      requireStaffSession(await standingOf(registry, claims, correlationId));
    } else if ((await knownStaff(correlationId)).has(claims.id)) {
      requireNotPromoted(await standingOf(registry, claims, correlationId));
    }
    return { actor: { kind: claims.role, accountId: claims.id }, expiresAt: claims.expiresAt };
  };
}

/** Never remembered: one moment more would let someone who was removed add themselves again. */
async function standingOf(
  registry: ModuleRegistry,
  { id: accountId, sessionId }: VerifiedToken,
  correlationId: string,
): Promise<SessionStanding | null> {
  const identity = contractClient(
    identityContract,
    registry,
    new RequestContext(SYSTEM, correlationId),
  );
  const [standing] = await identity.sessions([{ accountId, sessionId: sessionId ?? null }]);
  return standing ?? null;
}

function requireStaffSession(standing: SessionStanding | null): void {
  if (standing?.role === 'customer') {
    throw new AccessDenied('FORBIDDEN', 'This account has been removed from staff. Sign in again.');
  }
  if (!standing?.isOpen) throw sessionEnded();
}

/** Whoever opened the account may not be the colleague who now has it. */
function requireNotPromoted(standing: SessionStanding | null): void {
  if (standing?.role === 'staff') throw sessionEnded();
}

function sessionEnded(): AccessDenied {
  return new AccessDenied(
    'UNAUTHENTICATED',
    "The access token's session has ended. Sign in again.",
  );
}

/** The accounts that were staff a moment ago. While identity is down, it knows of none. */
function staffListOf(
  registry: ModuleRegistry,
): (correlationId: string) => Promise<ReadonlySet<string>> {
  let list: Promise<ReadonlySet<string>> | undefined;
  let expiresAt = 0;

  async function read(correlationId: string): Promise<ReadonlySet<string>> {
    const identity = contractClient(
      identityContract,
      registry,
      new RequestContext(SYSTEM, correlationId),
    );
    expiresAt = Date.now() + STAFF_LIST.memoryMs;
    try {
      const [ids] = await within(STAFF_LIST.patienceMs, identity.staffIds([{}]));
      return new Set(ids);
    } catch {
      expiresAt = Date.now() + STAFF_LIST.retryMs;
      return new Set();
    }
  }

  return (correlationId) => (list && Date.now() < expiresAt ? list : (list = read(correlationId)));
}

/** Asks identity, since a key can be revoked. While identity is down, no key is let in. */
function apiKeyVerifier(registry: ModuleRegistry): Verify {
  const lookUps = new LRUCache<string, Promise<Caller>>({
    max: MAX_REMEMBERED,
    ttl: API_KEY_MEMORY_MS,
  });

  async function lookUp(hash: string, correlationId: string): Promise<Caller> {
    const identity = contractClient(
      identityContract,
      registry,
      new RequestContext(SYSTEM, correlationId),
    );
    const [key] = await identity.activeApiKeys([hash]);
    if (!key) throw new AccessDenied('UNAUTHENTICATED', 'The API key is unknown or revoked.');

    const { id: keyId, client, scopes: permissions, requestsPerMinute } = key;
    return { actor: { kind: 'partner', keyId, client, permissions }, requestsPerMinute };
  }

  return (key, correlationId) => {
    const hash = hashOfToken(key);
    let caller = lookUps.get(hash);
    if (!caller) {
      caller = lookUp(hash, correlationId);
      lookUps.set(hash, caller);
    }
    return caller;
  };
}

function bearerTokenIn(authorization: string): string {
  const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  if (token !== undefined) return token;
  throw new AccessDenied('UNAUTHENTICATED', 'Expected the header "Authorization: Bearer <token>".');
}
