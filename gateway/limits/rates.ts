import type { Caller } from '#platform/access/credentials.ts';
import { accountIdOf } from '#platform/kernel/actor.ts';
import { Rejection } from '../admission/rejection.ts';
import type { GatewaySettings } from '../settings.ts';
import type { RateCounter } from './rate-counter.ts';

/** Whose allowance a request uses. */
export interface Quota {
  readonly kind: 'key' | 'account' | 'address' | 'sign-in';
  readonly owner: string;
}

const WHAT_IS_COUNTED: Record<Quota['kind'], string> = {
  key: 'requests a minute for this API key',
  account: 'requests a minute for this account',
  address: 'requests a minute from this address',
  'sign-in': 'attempts a minute from this address',
};

export class Rates {
  readonly enabled: boolean;

  readonly #settings: GatewaySettings;
  readonly #counter: RateCounter;

  constructor(settings: GatewaySettings, counter: RateCounter) {
    this.enabled = settings.SEAMLINE_RATE_LIMIT;
    this.#settings = settings;
    this.#counter = counter;
  }

  countRequest(caller: Caller | undefined, address: string): Promise<void> {
    const { SEAMLINE_RATE_LIMIT_ADDRESS, SEAMLINE_RATE_LIMIT_ACCOUNT } = this.#settings;

    const quota = quotaOf(caller, address);
    const usual =
      quota.kind === 'address' ? SEAMLINE_RATE_LIMIT_ADDRESS : SEAMLINE_RATE_LIMIT_ACCOUNT;
    return this.#count(quota, 1, caller?.requestsPerMinute ?? usual);
  }

  /** By address whoever is signed in, since accounts cost nothing to make. */
  countSignIn(field: string, uses: number, address: string): Promise<void> {
    const quota: Quota = { kind: 'sign-in', owner: `${field}:${address}` };
    return this.#count(quota, uses, this.#settings.SEAMLINE_RATE_LIMIT_SIGN_IN);
  }

  async #count({ kind, owner }: Quota, uses: number, max: number): Promise<void> {
    if (!this.enabled) return;

    const { consumedPoints, msBeforeNext } = await this.#counter.add(`${kind}:${owner}`, uses);
    if (consumedPoints <= max) return;

    const retryAfter = Math.max(1, Math.ceil(msBeforeNext / 1000));
    throw new Rejection(
      'RATE_LIMITED',
      `The request is past the rate limit of ${max} ${WHAT_IS_COUNTED[kind]}. Try again in ${retryAfter} s.`,
      { extensions: { limit: kind, max, retryAfter } },
    );
  }
}

export function quotaOf(caller: Caller | undefined, address: string): Quota {
  if (caller?.actor.kind === 'partner') return { kind: 'key', owner: caller.actor.keyId };

  const accountId = caller && accountIdOf(caller.actor);
  return accountId ? { kind: 'account', owner: accountId } : { kind: 'address', owner: address };
}
