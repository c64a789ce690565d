import {
  type AmountLimits,
  type Charge,
  type Logger,
  type PaymentProvider,
  Unavailable,
} from 'seamline';
import { NO_LIMITS } from '../domain/limits.ts';
import { NO_PROVIDER, type PaymentRecord, providerShareOf } from '../domain/payment.ts';
import { guarded, type GuardedProvider } from './guarded.ts';

export interface Lineup {
  /** Every provider that a payment can be with. */
  readonly all: readonly PaymentProvider[];
  /** Those that a checkout can choose by its token, in the order in which they are asked. */
  readonly byToken: readonly PaymentProvider[];
  /** It takes a checkout that no other has chosen. */
  readonly byDefault: PaymentProvider;
  /** By name, for providers that this process is not set up to call. */
  readonly otherLimits: Readonly<Record<string, PaymentProvider['limits']>>;
}

/** The store's payment providers. A payment stays with the one that it began with. */
export class Providers {
  readonly #lineup: Lineup;
  readonly #guarded: ReadonlyMap<string, GuardedProvider>;
  readonly #limits: ReadonlyMap<string, PaymentProvider['limits']>;
  readonly #log: Logger;

  constructor(lineup: Lineup, timeoutMs: number, log: Logger) {
    const { all, otherLimits } = lineup;

    this.#lineup = lineup;
    this.#guarded = new Map(all.map((each) => [each.name, guarded(each, timeoutMs, log)]));
    this.#limits = new Map([
      ...Object.entries(otherLimits),
      ...all.map(({ name, limits }) => [name, limits] as const),
    ]);
    this.#log = log;
  }

  /** The name of the provider of a new payment. A default that judges tokens gets only those that it accepts. */
  chooseFor(token: string | null): string {
    const { byToken, byDefault } = this.#lineup;
    const chosen = token !== null && byToken.find((provider) => this.#accepts(provider, token));
    if (chosen) return chosen.name;
    return byDefault.accepts && byToken.includes(byDefault) ? NO_PROVIDER : byDefault.name;
  }

  named(name: string): GuardedProvider | undefined {
    return this.#guarded.get(name);
  }

  /** A payment's provider, and the payment as that provider knows it. Work for one that is gone waits. */
  of(payment: PaymentRecord): { provider: GuardedProvider; charge: Charge } {
    const { id: paymentId, orderId, reference } = payment;

    const provider = this.named(payment.provider);
    if (!provider) {
      this.#log.warn(
        { provider: payment.provider, orderId },
        'A payment waits for a provider that is no longer set up',
      );
      throw new Unavailable(`The payment provider ${payment.provider}`);
    }
    return {
      provider,
      charge: { paymentId, orderId, reference, amount: providerShareOf(payment) },
    };
  }

  /** False only if it is certain that the provider has moved no money for the payment. */
  mayHaveCharged(payment: PaymentRecord): boolean {
    if (payment.reference !== null) return true;
    if (payment.provider === NO_PROVIDER || providerShareOf(payment).minorUnits === 0n) {
      return false;
    }
    return this.of(payment).provider.prepare === undefined;
  }

  /** A built-in provider that this process cannot call still has one, and asking for it fails. */
  hasLedger(name: string): boolean {
    const provider = this.named(name);
    return provider ? provider.ledgerOf !== undefined : this.#limits.has(name);
  }

  limitsOf({ provider, currency }: { provider: string; currency: string }): AmountLimits {
    return this.#limits.get(provider)?.[currency] ?? NO_LIMITS;
  }

  #accepts(provider: PaymentProvider, token: string): boolean {
    try {
      return provider.accepts?.(token) === true;
    } catch (err) {
      this.#log.error(
        { err, provider: provider.name },
        'A payment provider failed to judge a token',
      );
      return false;
    }
  }
}
