import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '#platform/kernel/errors.ts';
import { newId } from '#platform/kernel/ids.ts';
import { formatMoney, money, type Money } from '#platform/kernel/money.ts';
import { type Answer, NoAnswer } from '#platform/providers/ask.ts';
import { checkedPaymentCalls } from '#platform/providers/checked-payment.ts';
import {
  type Charge,
  type Checkout,
  LastingPaymentError,
  type Ledger,
  type PaymentOutcome,
  type PaymentProvider,
  type RefundOrder,
  type RefundOutcome,
} from '#platform/providers/payment.ts';
import { ADDRESS } from './shop.ts';

const TRIES = 3;
const PAUSE_MS = 100;

const ORDER = {
  number: '1001',
  email: 'buyer@example.com',
  shippingAddress: { ...ADDRESS, region: null },
};

export interface TrialOptions {
  /** Of each payment: 100.00 USD by default. */
  amount?: Money;
  /** The provider's own books, if it has no `ledgerOf`. Without either, only its answers are judged. */
  ledgerOf?: (charge: Charge) => Answer<Ledger | null>;
  /** For one call: 10 seconds by default. */
  timeoutMs?: number;
}

/** One payment, driven through a provider as the store drives it. */
export class Trial {
  readonly whole: bigint;
  readonly quarter: bigint;
  readonly #provider: PaymentProvider;
  readonly #calls: ReturnType<typeof checkedPaymentCalls>;
  readonly #ledgerOf: TrialOptions['ledgerOf'];
  #charge: Charge;

  constructor(provider: PaymentProvider, options: TrialOptions) {
    const { amount = money(100_00n, 'USD'), timeoutMs = 10_000 } = options;
    const step = provider.limits?.[amount.currency]?.step ?? 1n;

    this.whole = amount.minorUnits;
    this.quarter = (this.whole / 4n / step) * step;
    this.#provider = provider;
    this.#calls = checkedPaymentCalls(provider, timeoutMs);
    this.#ledgerOf = options.ledgerOf ?? this.#calls.ledgerOf;
    this.#charge = { paymentId: newId(), orderId: newId(), amount, reference: null };
  }

  readonly confirm = (token: string | null): Promise<PaymentOutcome> =>
    this.#calls.confirm(this.#charge, checkoutWith(token));
  readonly check = (): Promise<PaymentOutcome> => this.#calls.check(this.#charge);
  readonly cancel = (): Promise<PaymentOutcome> => this.#calls.cancel(this.#charge);

  /** False if the provider declines. */
  async tryToPrepare(token: string | null): Promise<boolean> {
    if (token !== null && this.#provider.accepts && !this.#provider.accepts(token)) {
      throw new Error(`Expected accepts("${token}") to be true, or no checkout with it gets here.`);
    }

    const { prepare } = this.#calls;
    if (!prepare) return true;

    const prepared = await answerTo('prepare', () => prepare(this.#charge, checkoutWith(token)));
    if (prepared.state === 'failed') return false;

    this.#charge = { ...this.#charge, reference: prepared.reference };
    return true;
  }

  async prepare(token: string | null): Promise<void> {
    if (await this.tryToPrepare(token)) return;
    throw new Error('Expected prepare to answer prepared, but it answered failed.');
  }

  async pay(token: string | null): Promise<void> {
    await this.prepare(token);
    await this.expect('confirm', () => this.confirm(token), 'captured');
  }

  newRefund(minorUnits: bigint): RefundOrder {
    return {
      id: newId(),
      reference: null,
      amount: money(minorUnits, this.#charge.amount.currency),
    };
  }

  /** Gives the state that came, which is one of `states`. */
  async expect<Outcome extends PaymentOutcome | RefundOutcome>(
    what: string,
    call: () => Promise<Outcome>,
    ...states: Outcome['state'][]
  ): Promise<Outcome['state']> {
    const outcome = await answerTo(what, call);
    if (states.includes(outcome.state)) return outcome.state;

    const came = outcome.state === 'failed' ? `failed (${outcome.reason})` : outcome.state;
    throw new Error(`Expected ${what} to answer ${states.join(' or ')}, but it answered ${came}.`);
  }

  async expectRefunded(what: string, refund: RefundOrder): Promise<void> {
    await this.expect(what, () => this.#calls.refund(this.#charge, refund), 'succeeded', 'pending');
  }

  async expectRefused(what: string, refund: RefundOrder): Promise<void> {
    await this.expect(
      what,
      () => this.#calls.refund(this.#charge, refund).catch(failedIfRefused),
      'failed',
    );
  }

  /** With no ledger, a second charge still shows as money that is there to refund. */
  async expectTakenOnce(): Promise<void> {
    await this.expectBooks({ taken: this.whole });
    await this.expectRefunded('a refund of the whole', this.newRefund(this.whole));
    await this.expectRefused(
      'a refund past the amount of one charge',
      this.newRefund(this.quarter),
    );
  }

  /** With no ledger, a second refund still shows as money that is missing from the rest. */
  async expectRefundedOnce(refunded: bigint): Promise<void> {
    await this.expectBooks({ taken: this.whole, refunded });
    await this.expectRefunded(
      'a refund of what should be left',
      this.newRefund(this.whole - refunded),
    );
  }

  async expectBooks({ taken, refunded = 0n }: { taken: bigint; refunded?: bigint }): Promise<void> {
    const ledgerOf = this.#ledgerOf;
    if (!ledgerOf) return;

    const { currency } = this.#charge.amount;
    const ledger = await answerTo('ledgerOf', async () => ledgerOf(this.#charge));
    const due = inWords({ currency, taken, refunded });
    const found = inWords(ledger ?? { currency, taken: 0n, refunded: 0n });
    if (found !== due) {
      throw new Error(`Expected the ledger to show ${due}, but it shows ${found}.`);
    }
  }
}

/** A call that throws is made again, as the store would. */
async function answerTo<Value>(what: string, call: () => Promise<Value>): Promise<Value> {
  for (let tries = 1; ; tries += 1) {
    try {
      return await call();
    } catch (cause) {
      if (tries === TRIES || cause instanceof LastingPaymentError || cause instanceof NoAnswer) {
        throw new Error(`Expected ${what} to answer, but it failed: ${messageOf(cause)}`, {
          cause,
        });
      }
      await sleep(PAUSE_MS * tries);
    }
  }
}

function checkoutWith(token: string | null): Checkout {
  return { token, returnUrl: 'https://shop.example/paid', order: ORDER };
}

function failedIfRefused(error: unknown): RefundOutcome {
  if (!(error instanceof LastingPaymentError && error.kind === 'refused')) throw error;
  return { state: 'failed', reason: error.message };
}

function inWords({ currency, taken, refunded }: Ledger): string {
  return `${formatMoney(money(taken, currency))} taken and ${formatMoney(money(refunded, currency))} refunded`;
}
