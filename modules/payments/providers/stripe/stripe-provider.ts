import Stripe from 'stripe';
import { formatMoney, type Money, sum } from '#platform/kernel/money.ts';
import {
  type Failure,
  failure,
  type PaymentOutcome,
  type RefundOutcome,
} from '../../domain/outcomes.ts';
import type { Charge, Ledger, PaymentProvider, Prepared, ProviderRefund } from '../provider.ts';
import { fromStripeAmount, toStripeAmount } from './amounts.ts';
import {
  deadEndIn,
  nullIfMissing,
  outcomeOfIntent,
  outcomeOfRefund,
  refusalIn,
} from './answers.ts';

export interface StripeOptions {
  secretKey: string;
  apiUrl: string;
  timeoutMs: number;
}

/**
 * Stripe, by PaymentIntents. It forgets idempotency keys after a day, so none is relied on: an
 * intent is made unconfirmed and can succeed only once, and a refund is looked for before it is made.
 */
export class StripeProvider implements PaymentProvider {
  readonly #stripe: Stripe;

  constructor({ secretKey, apiUrl, timeoutMs }: StripeOptions) {
    const { protocol, hostname, port } = new URL(apiUrl);
    const isPlain = protocol === 'http:';

    this.#stripe = new Stripe(secretKey, {
      protocol: isPlain ? 'http' : 'https',
      host: hostname,
      port: port || (isPlain ? 80 : 443),
      timeout: timeoutMs,
      maxNetworkRetries: 0,
      telemetry: false,
    });
  }

  async prepare({ paymentId, orderId, amount }: Charge): Promise<Prepared | Failure> {
    const units = toStripeAmount(amount);
    if (units === undefined) return inexact(amount);

    try {
      const intent = await this.#stripe.paymentIntents.create(
        {
          amount: units,
          currency: amount.currency.toLowerCase(),
          automatic_payment_methods: { enabled: true, allow_redirects: 'never' },
          metadata: { seamline_order_id: orderId, seamline_payment_id: paymentId },
        },
        { idempotencyKey: `${paymentId}-create` },
      );
      return { state: 'prepared', reference: intent.id };
    } catch (error) {
      return deadEndIn(error);
    }
  }

  /** Without a token, the buyer confirms the intent in the browser, with its client secret. */
  async confirm(charge: Charge, token: string | null): Promise<PaymentOutcome> {
    if (token === null) return this.check(charge);

    const method = token.startsWith('ctoken_')
      ? { confirmation_token: token }
      : { payment_method: token };

    try {
      const intent = await this.#stripe.paymentIntents.confirm(
        intentOf(charge),
        { ...method, use_stripe_sdk: true },
        { idempotencyKey: `${charge.paymentId}-confirm` },
      );
      return outcomeOfIntent(intent);
    } catch (error) {
      const declined = deadEndIn(error);

      // Cancelling makes the decline final, or shows that an earlier call took the money after all.
      const outcome = await this.cancel(charge);
      return outcome.state === 'failed' ? declined : outcome;
    }
  }

  async check(charge: Charge): Promise<PaymentOutcome> {
    return outcomeOfIntent(await this.#stripe.paymentIntents.retrieve(intentOf(charge)));
  }

  async cancel(charge: Charge): Promise<PaymentOutcome> {
    try {
      return outcomeOfIntent(await this.#stripe.paymentIntents.cancel(intentOf(charge)));
    } catch (error) {
      // Stripe refuses to cancel an intent that has succeeded, is processing or is cancelled already.
      if (error instanceof Stripe.errors.StripeInvalidRequestError) return this.check(charge);
      throw error;
    }
  }

  async refund(
    charge: Charge,
    { id, amount }: { id: string; amount: Money },
  ): Promise<RefundOutcome> {
    const units = toStripeAmount(amount);
    if (units === undefined) return inexact(amount);

    const earlier = (await this.refundsOf(charge)).find(({ refundId }) => refundId === id);
    if (earlier) return earlier.outcome;

    try {
      const refund = await this.#stripe.refunds.create(
        { payment_intent: intentOf(charge), amount: units, metadata: { seamline_refund_id: id } },
        { idempotencyKey: `${id}-refund` },
      );
      return outcomeOfRefund(refund);
    } catch (error) {
      return refusalIn(error);
    }
  }

  async refundsOf(charge: Charge): Promise<ProviderRefund[]> {
    const pages = this.#stripe.refunds.list({ payment_intent: intentOf(charge), limit: 100 });

    return Array.fromAsync(pages, (refund) => ({
      reference: refund.id,
      refundId: refund.metadata?.seamline_refund_id ?? null,
      amount: fromStripeAmount(refund.amount, charge.amount.currency),
      outcome: outcomeOfRefund(refund),
    }));
  }

  async ledgerOf(charge: Charge): Promise<Ledger | null> {
    const intent = await this.#stripe.paymentIntents
      .retrieve(intentOf(charge))
      .catch(nullIfMissing);
    if (!intent) return null;

    const currency = intent.currency.toUpperCase();
    const given = (await this.refundsOf(charge))
      .filter(({ outcome }) => outcome.state === 'accepted')
      .map(({ amount }) => amount);

    return {
      currency,
      taken: fromStripeAmount(intent.amount_received, currency).minorUnits,
      refunded: sum(given, charge.amount.currency).minorUnits,
    };
  }
}

function intentOf({ reference, paymentId }: Charge): string {
  if (reference === null) throw new Error(`Expected payment ${paymentId} to have a PaymentIntent.`);
  return reference;
}

function inexact(amount: Money): Failure {
  return failure(`Stripe cannot move exactly ${formatMoney(amount)}.`);
}
