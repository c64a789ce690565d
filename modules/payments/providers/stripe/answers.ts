import Stripe from 'stripe';
import {
  CAPTURED,
  type Failure,
  failure,
  type PaymentOutcome,
  type RefundOutcome,
  STOPPED,
} from '../../domain/outcomes.ts';

const { StripeAPIError, StripeCardError, StripeInvalidRequestError } = Stripe.errors;

/** Only a cancelled intent has failed. After a failed attempt, the buyer can try it again. */
export function outcomeOfIntent({ status, client_secret }: Stripe.PaymentIntent): PaymentOutcome {
  switch (status) {
    case 'succeeded':
      return CAPTURED;
    case 'canceled':
      return STOPPED;
    case 'requires_action':
    case 'requires_confirmation':
    case 'requires_payment_method':
      return { state: 'requires_action', clientSecret: client_secret };
    default:
      return { state: 'processing' };
  }
}

export function outcomeOfRefund({ status, failure_reason }: Stripe.Refund): RefundOutcome {
  if (status !== 'failed' && status !== 'canceled') return { state: 'accepted' };
  return failure(`Stripe could not complete the refund (${failure_reason ?? status}).`);
}

/** Stripe's "no". Any other error leaves the outcome unknown, and is thrown again. */
export function refusalIn(error: unknown): Failure {
  // Stripe words only card errors for buyers. Its other messages can name the store's account.
  if (error instanceof StripeCardError) return failure(error.message);
  if (!(error instanceof StripeInvalidRequestError)) throw error;

  return failure(`Stripe refused the request (${error.code ?? error.param ?? 'invalid'}).`);
}

/**
 * Like `refusalIn`, for a call whose intent is then cancelled or never used. Stripe stores a server
 * error under its idempotency key, so once that comes back as a replay, asking again is of no use.
 */
export function deadEndIn(error: unknown): Failure {
  const isReplay =
    error instanceof StripeAPIError && error.headers?.['idempotent-replayed'] === 'true';
  return isReplay ? failure('Stripe could not process the payment.') : refusalIn(error);
}

export function nullIfMissing(error: unknown): null {
  if (error instanceof StripeInvalidRequestError && error.code === 'resource_missing') return null;
  throw error;
}
