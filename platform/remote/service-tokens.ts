import { createSecretKey, type KeyObject } from 'node:crypto';
import { errors, jwtVerify, SignJWT } from 'jose';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { moduleSecrets } from '../access/secrets.ts';
import { AccessDenied } from '../kernel/errors.ts';
import type { Queries } from '../kernel/sql.ts';
import type { Environment } from '../settings/read-settings.ts';
import { readStoreSettings } from '../settings/store-settings.ts';

const ALGORITHM = 'HS256';
const ISSUER = 'seamline';
const LIFETIME_SECONDS = 120;

/** Long before a token expires, so that a receiver whose clock is ahead still takes it. */
const RENEW_AFTER_MS = 30_000;

const claimsSchema = z.object({ sub: z.enum(['store', 'gateway']), exp: z.number() });

/**
 * `store` is one of the store's own processes, whose word on who is calling is taken. `gateway` is
 * a federation gateway: it reaches the subgraph alone, and passes on the client's credentials.
 */
export type Bearer = z.infer<typeof claimsSchema>['sub'];

/** Short-lived tokens, each made out to one module, without which its internal routes are shut. */
export class ServiceTokens {
  readonly #key: KeyObject;
  readonly #issued = new LRUCache<string, Promise<string>>({ max: 1000, ttl: RENEW_AFTER_MS });
  readonly #verified = new LRUCache<string, z.infer<typeof claimsSchema>>({ max: 1000 });

  /** Every process of a store has the same key, from the secret of the `platform` schema in `db`. */
  static async of(db: Queries, environment: Environment): Promise<ServiceTokens> {
    const surroundings = { environment, store: readStoreSettings(environment) };
    return new ServiceTokens(await moduleSecrets('platform', db, surroundings)('service tokens'));
  }

  constructor(key: Buffer) {
    this.#key = createSecretKey(key);
  }

  /** The token with which this process calls `module` now. */
  currentFor(module: string): Promise<string> {
    let token = this.#issued.get(module);
    if (!token) {
      token = this.issue(module, 'store', LIFETIME_SECONDS);
      this.#issued.set(module, token);
    }
    return token;
  }

  issue(module: string, bearer: Bearer, lifetimeSeconds: number): Promise<string> {
    return new SignJWT()
      .setProtectedHeader({ alg: ALGORITHM })
      .setIssuer(ISSUER)
      .setAudience(audienceOf(module))
      .setSubject(bearer)
      .setExpirationTime(Math.floor(Date.now() / 1000) + lifetimeSeconds)
      .sign(this.#key);
  }

  async verify(token: string | undefined, module: string): Promise<Bearer> {
    if (!token) throw refused('is missing');

    const known = this.#verified.get(`${module} ${token}`);
    if (known && known.exp * 1000 > Date.now()) return known.sub;

    try {
      const { payload } = await jwtVerify(token, this.#key, {
        algorithms: [ALGORITHM],
        issuer: ISSUER,
        audience: audienceOf(module),
      });
      const claims = claimsSchema.parse(payload);
      this.#verified.set(`${module} ${token}`, claims);
      return claims.sub;
    } catch (error) {
      if (error instanceof errors.JWTExpired) throw refused('has expired');

      const isMisaddressed =
        error instanceof errors.JWTClaimValidationFailed && error.claim === 'aud';
      throw refused(isMisaddressed ? `is not made out to ${module}` : 'is not valid');
    }
  }
}

function audienceOf(module: string): string {
  return `seamline-module:${module}`;
}

function refused(problem: string): AccessDenied {
  return new AccessDenied('UNAUTHENTICATED', `The service token ${problem}.`);
}
