import {
  type Charge,
  type Checkout,
  type DisputeReport,
  formatMoney,
  type IncomingWebhook,
  LastingPaymentError,
  type Ledger,
  type Money,
  type PaymentNews,
  type PaymentOutcome,
  type PaymentProvider,
  type ProviderRefund,
  type RefundOrder,
  type RefundOutcome,
  sum,
} from 'seamline';
import Stripe from 'stripe';
import { chargedBackIn } from '../../domain/dispute.ts';
import { failure, type Failure, isSlow, type Prepared } from '../../domain/outcomes.ts';
import type { OrderDetails } from '../../index.ts';
import { fromStripeAmount, STRIPE_LIMITS, toStripeAmount } from './amounts.ts';
import { outcomeOfIntent, outcomeOfRefund, reportOfDispute } from './answers.ts';
import {
  answerTo,
  asUnknownOutcome,
  declineIn,
  isAboutDetails,
  isOvertaken,
  nullIfMissing,
  refusedRefundIn,
} from './errors.ts';
import { readStripeEvent } from './webhooks.ts';

export interface StripeOptions {
  secretKey: string;
  webhookSecret?: string;
  apiUrl: string;
  timeoutMs: number;
  /** Whether the buyer's email is the intent's `receipt_email`, to which Stripe sends a receipt. */
  receipts: boolean;
}

/**
 * Stripe, by PaymentIntents. It forgets idempotency keys after a day, so none is relied on: an
 * intent is made unconfirmed and can succeed only once, and a refund is looked for before it is made.
 */
export class StripeProvider implements PaymentProvider {
  readonly name = 'stripe';
  readonly limits = STRIPE_LIMITS;
  readonly #stripe: Stripe;
  readonly #webhookSecret: string | undefined;
  readonly #receipts: boolean;

  constructor({ secretKey, webhookSecret, apiUrl, timeoutMs, receipts }: StripeOptions) {
    const { protocol, hostname, port } = new URL(apiUrl);
    const isPlain = protocol === 'http:';

    this.#webhookSecret = webhookSecret;
    this.#receipts = receipts;
    this.#stripe = new Stripe(secretKey, {
      protocol: isPlain ? 'http' : 'https',
      host: hostname,
      port: port || (isPlain ? 80 : 443),
      timeout: timeoutMs,
      maxNetworkRetries: 0,
      telemetry: false,
    });
  }

  accepts(token: string): boolean {
    return token.startsWith('pm_') || isConfirmationToken(token);
  }

  /**
   * The order's details never cost a sale: if Stripe refuses them, or has seen the key with others,
   * the intent is made without. One that is left behind is harmless, as nobody has its secret.
   */
  async prepare(charge: Charge, checkout: Checkout): Promise<Prepared> {
    const { paymentId, orderId, amount } = charge;
    const units = toStripeAmount(amount);
    if (units === undefined) return inexact(amount);

    const details = detailsOf(checkout, this.#receipts);
    const create = (extra: Details, key: string): Promise<Stripe.PaymentIntent> =>
      answerTo(
        this.#stripe.paymentIntents.create(
          {
            ...extra,
            amount: units,
            currency: amount.currency.toLowerCase(),
            automatic_payment_methods: {
              enabled: true,
              allow_redirects: checkout.returnUrl ? 'always' : 'never',
            },
            metadata: {
              seamline_order_id: orderId,
              seamline_payment_id: paymentId,
              ...extra.metadata,
            },
          },
          { idempotencyKey: `${paymentId}-${key}` },
        ),
      );

    try {
      const intent = await create(details, 'create-detailed').catch((error: unknown) => {
        if (!isAboutDetails(error)) throw error;
        return create(detailsOf(anonymous(checkout), false), 'create-plain');
      });
      return { state: 'prepared', reference: intent.id };
    } catch (error) {
      return declineIn(error);
    }
  }

  /** Without a token, the buyer confirms the intent in the browser, with its client secret. */
  async confirm(charge: Charge, { token, returnUrl, atOnce }: Checkout): Promise<PaymentOutcome> {
    if (token === null || (atOnce && (await this.#mayTakeDays(token)))) return this.check(charge);

    const method = isConfirmationToken(token)
      ? { confirmation_token: token }
      : { payment_method: token };
    const nextAction = returnUrl ? { return_url: returnUrl } : { use_stripe_sdk: true };

    try {
      const request = this.#stripe.paymentIntents.confirm(
        intentOf(charge),
        { ...method, ...nextAction },
        { idempotencyKey: `${charge.paymentId}-confirm` },
      );
      return outcomeOfIntent(await answerTo(request));
    } catch (error) {
      if (!(error instanceof LastingPaymentError)) throw error;

      // Cancelling makes the decline final, or shows that an earlier call took the money after all.
      const outcome = await this.cancel(charge);
      return outcome.state === 'failed' && !isOvertaken(error) ? declineIn(error) : outcome;
    }
  }

  async check(charge: Charge): Promise<PaymentOutcome> {
    return outcomeOfIntent(await answerTo(this.#stripe.paymentIntents.retrieve(intentOf(charge))));
  }

  async cancel(charge: Charge): Promise<PaymentOutcome> {
    try {
      return outcomeOfIntent(await answerTo(this.#stripe.paymentIntents.cancel(intentOf(charge))));
    } catch (error) {
      if (!(error instanceof LastingPaymentError)) throw error;

      // Stripe refuses to cancel an intent that has ended, is processing, or has a voucher out.
      const outcome = await this.check(charge);
      if (outcome.state !== 'requires_action' || isSlow(outcome) || isOvertaken(error)) {
        return outcome;
      }
      throw error;
    }
  }

  async refund(charge: Charge, { id, reference, amount }: RefundOrder): Promise<RefundOutcome> {
    const made = await this.refundsOf(charge).catch(asUnknownOutcome);
    const earlier = made.find((each) => each.refundId === id || each.reference === reference);
    if (earlier) return earlier.outcome;
    if (reference !== null) {
      throw new LastingPaymentError('missing', `Stripe has no refund ${reference}.`);
    }

    // With no amount Stripe refunds all that is left, whatever its last digit.
    const units = toStripeAmount(amount);
    const left = charge.amount.minorUnits - givenBackIn(made, charge);
    if (units === undefined && amount.minorUnits !== left) return inexact(amount);

    try {
      const request = this.#stripe.refunds.create(
        { payment_intent: intentOf(charge), amount: units, metadata: { seamline_refund_id: id } },
        { idempotencyKey: `${id}-refund` },
      );
      return outcomeOfRefund(await answerTo(request));
    } catch (error) {
      if (!(error instanceof LastingPaymentError && error.kind === 'broken')) {
        return refusedRefundIn(error);
      }

      const madeSince = await this.refundsOf(charge).catch(asUnknownOutcome);
      const madeAnyway = madeSince.find(({ refundId }) => refundId === id);
      if (madeAnyway) return madeAnyway.outcome;
      throw error;
    }
  }

  refundsOf(charge: Charge): Promise<ProviderRefund[]> {
    const pages = this.#stripe.refunds.list({ payment_intent: intentOf(charge), limit: 100 });

    return answerTo(
      Array.fromAsync(pages, (refund) => ({
        reference: refund.id,
        refundId: refund.metadata?.seamline_refund_id ?? null,
        amount: fromStripeAmount(refund.amount, charge.amount.currency),
        outcome: outcomeOfRefund(refund),
      })),
    );
  }

  disputesOf(charge: Charge): Promise<DisputeReport[]> {
    const pages = this.#stripe.disputes.list({ payment_intent: intentOf(charge), limit: 100 });
    return answerTo(Array.fromAsync(pages, reportOfDispute));
  }

  async ledgerOf(charge: Charge): Promise<Ledger | null> {
    const intent = await answerTo(
      this.#stripe.paymentIntents.retrieve(intentOf(charge), { expand: ['latest_charge'] }),
    ).catch(nullIfMissing);
    if (!intent) return null;

    const currency = intent.currency.toUpperCase();
    const wasDisputed = typeof intent.latest_charge === 'object' && intent.latest_charge?.disputed;

    return {
      currency,
      taken: fromStripeAmount(intent.amount_received, currency).minorUnits,
      refunded: givenBackIn(await this.refundsOf(charge), charge),
      chargedBack: wasDisputed ? chargedBackIn(await this.disputesOf(charge)) : 0n,
    };
  }

  readWebhook(webhook: IncomingWebhook): PaymentNews | null {
    return readStripeEvent(webhook, this.#webhookSecret);
  }

  /** A token that Stripe will not describe is left for the confirmation to judge. */
  async #mayTakeDays(token: string): Promise<boolean> {
    const { confirmationTokens, paymentMethods } = this.#stripe;
    try {
      const method = isConfirmationToken(token)
        ? (await answerTo(confirmationTokens.retrieve(token))).payment_method_preview
        : await answerTo(paymentMethods.retrieve(token));
      return method !== null && method.type !== 'card' && method.type !== 'link';
    } catch (error) {
      if (error instanceof LastingPaymentError) return false;
      throw error;
    }
  }
}

function isConfirmationToken(token: string): boolean {
  return token.startsWith('ctoken_');
}

type Details = Pick<
  Stripe.PaymentIntentCreateParams,
  'description' | 'metadata' | 'receipt_email' | 'shipping'
>;

function detailsOf({ order, token, returnUrl }: Checkout, receipts: boolean): Details {
  if (!order) return {};

  // A browser may not change an address that the secret key has set, so one that confirms by itself
  // is left to send its own, unless the storefront has asked for the whole flow with `returnUrl`.
  const { number, email, shippingAddress } = order;
  const address = token === null && !returnUrl ? null : shippingAddress;

  return {
    description: `Order ${number}`,
    metadata: { seamline_order_number: number, ...(email && !receipts && { email }) },
    ...(email && receipts && { receipt_email: email }),
    ...(address && { shipping: shippingTo(address) }),
  };
}

function shippingTo(address: NonNullable<OrderDetails['shippingAddress']>): Details['shipping'] {
  const { name, street, city, region, postalCode, country } = address;
  return {
    name,
    address: {
      line1: street,
      city,
      state: region ?? undefined,
      postal_code: postalCode ?? undefined,
      country,
    },
  };
}

function anonymous({ order, ...checkout }: Checkout): Checkout {
  return { ...checkout, order: order && { ...order, email: null, shippingAddress: null } };
}

function givenBackIn(refunds: readonly ProviderRefund[], charge: Charge): bigint {
  const given = refunds.filter(({ outcome }) => outcome.state !== 'failed');
  return sum(
    given.map(({ amount }) => amount),
    charge.amount.currency,
  ).minorUnits;
}

function intentOf({ reference, paymentId }: Charge): string {
  if (reference === null) throw new Error(`Expected payment ${paymentId} to have a PaymentIntent.`);
  return reference;
}

function inexact(amount: Money): Failure {
  return failure(`Stripe cannot move exactly ${formatMoney(amount)}.`);
}
