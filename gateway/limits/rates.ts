import type { Caller } from '#platform/access/credentials.ts';
import type { Counter } from '#platform/allowances/counter.ts';
import { allowanceSpent } from '#platform/allowances/refusal.ts';
import { accountIdOf } from '#platform/kernel/actor.ts';
import { MINUTE_MS } from '#platform/kernel/durations.ts';
import type { GatewaySettings } from '../settings.ts';

/** Whose rate a request counts toward. */
export interface Quota {
  readonly kind: 'key' | 'account' | 'address';
  readonly owner: string;
}

/** The limits on requests as such. What a request does is counted by the modules' allowances. */
export class Rates {
  readonly enabled: boolean;

  readonly #settings: GatewaySettings;
  readonly #counter: Counter;

  constructor(settings: GatewaySettings, counter: Counter) {
    this.enabled = settings.SEAMLINE_RATE_LIMIT;
    this.#settings = settings;
    this.#counter = counter;
  }

  async countRequest(caller: Caller | undefined, address: string): Promise<void> {
    const { SEAMLINE_RATE_LIMIT_ADDRESS, SEAMLINE_RATE_LIMIT_ACCOUNT } = this.#settings;

    const { kind, owner } = quotaOf(caller, address);
    const usual = kind === 'address' ? SEAMLINE_RATE_LIMIT_ADDRESS : SEAMLINE_RATE_LIMIT_ACCOUNT;
    const max = caller?.requestsPerMinute ?? usual;

    const { uses, remainingMs } = await this.#counter.add(`${kind}:${owner}`, 1, MINUTE_MS);
    if (uses <= max) return;

    const rate = { name: kind, counts: 'requests', windowMs: MINUTE_MS };
    throw allowanceSpent(rate, { max, holder: kind, waitMs: remainingMs });
  }
}

export function quotaOf(caller: Caller | undefined, address: string): Quota {
  if (caller?.actor.kind === 'partner') return { kind: 'key', owner: caller.actor.keyId };

  const accountId = caller && accountIdOf(caller.actor);
  return accountId ? { kind: 'account', owner: accountId } : { kind: 'address', owner: address };
}
