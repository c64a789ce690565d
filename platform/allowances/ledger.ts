import { createHmac } from 'node:crypto';
import type { RequestContext } from '../context/request-context.ts';
import type { Allowance } from '../kernel/allowance.ts';
import type { Redis } from '../redis/redis.ts';
import { type Environment, readSettings } from '../settings/read-settings.ts';
import type { AddressRange } from './client-address.ts';
import { Counter } from './counter.ts';
import { RequestAllowances } from './request-allowances.ts';
import { type Maxima, rateSettings, readMaxima } from './settings.ts';

/** Their settings are those of the gateway's limits on requests. */
const RESERVED_NAMES = ['address', 'account', 'key'];

export interface LedgerOptions {
  modules: readonly { readonly allowances?: readonly Allowance[] }[];
  environment: Environment;
  /** The same in every process of the store. */
  secret: Buffer;
  redis?: Redis;
}

/** The allowances of a store's modules, and the count of their uses. */
export class AllowanceLedger {
  readonly isEnabled: boolean;
  readonly trustedProxies: readonly AddressRange[];
  readonly counter: Counter;

  readonly #secret: Buffer;
  readonly #maxima = new Map<Allowance, Maxima>();
  readonly #onMutations: readonly Allowance[];

  constructor({ modules, environment, secret, redis }: LedgerOptions) {
    const settings = readSettings(rateSettings, environment);
    this.isEnabled = settings.SEAMLINE_RATE_LIMIT;
    this.trustedProxies = settings.SEAMLINE_TRUSTED_PROXIES;
    this.counter = new Counter(redis);
    this.#secret = secret;

    const declared = modules.flatMap(({ allowances = [] }) => allowances);
    const names = new Set(RESERVED_NAMES);
    for (const allowance of declared) {
      if (names.has(allowance.name)) throw new Error(`Two limits are named ${allowance.name}.`);
      names.add(allowance.name);
      this.#maxima.set(allowance, readMaxima(allowance, environment));
    }
    this.#onMutations = declared.filter(({ mutations }) => mutations);
  }

  of(requestContext: RequestContext): RequestAllowances {
    return new RequestAllowances(this, requestContext);
  }

  /** Counts the mutations that a request asks for, before any of them runs. */
  async admit(asked: ReadonlyMap<string, number>, requestContext: RequestContext): Promise<void> {
    for (const [mutation, times] of asked) {
      for (const allowance of this.#onMutations) {
        if (allowance.mutations?.includes(mutation)) {
          await this.of(requestContext).useForMutation(allowance, mutation, times);
        }
      }
    }
  }

  maximaOf(allowance: Allowance): Maxima {
    const maxima = this.#maxima.get(allowance);
    if (maxima) return maxima;
    throw new Error(`Expected ${allowance.name} among the "allowances" of its module.`);
  }

  /** Without the secret, nobody can tell whose it is, not even by trying every address. */
  pseudonymOf(identity: string): string {
    return createHmac('sha256', this.#secret).update(identity).digest('base64url').slice(0, 22);
  }
}
