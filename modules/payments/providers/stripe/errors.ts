import { LastingPaymentError } from 'seamline';
import Stripe from 'stripe';
import { DISPUTED, type Failure, failure, NOT_PROCESSED } from '../../domain/outcomes.ts';
import { Busy } from '../guarded.ts';

const { StripeError, StripeIdempotencyError, StripeRateLimitError } = Stripe.errors;
type StripeError = InstanceType<typeof StripeError>;

/** The parameters whose values come from the buyer. */
const BUYERS_PARAMETER = /^(payment_method|confirmation_token|return_url)\b/;

const AMOUNT_DECLINES = new Map([
  ['amount_too_small', 'The amount is below the least that can be charged.'],
  ['amount_too_large', 'The amount is above the most that can be charged.'],
]);

const DISPUTE_CODES = new Set(['charge_disputed', 'refund_disputed_payment']);

/** Waits for Stripe's answer, and tells a lasting error, or a busy payment, from an outage. */
export async function answerTo<Answer>(request: Promise<Answer>): Promise<Answer> {
  try {
    return await request;
  } catch (cause) {
    if (!(cause instanceof StripeError)) throw cause;

    const kind = kindOf(cause);
    if (kind === 'outage') throw cause;
    if (kind === 'busy') throw new Busy(describe(cause), { cause });
    throw new LastingPaymentError(kind, describe(cause), { cause });
  }
}

function kindOf(error: StripeError): LastingPaymentError['kind'] | 'busy' | 'outage' {
  const { statusCode, code, headers = {} } = error;
  const advice = headers['stripe-should-retry'];

  if (statusCode === undefined) return 'outage';
  if (statusCode >= 500) {
    // Stripe saves a server error under the request's idempotency key, and replays it for a day.
    const isSaved = headers['idempotent-replayed'] === 'true';
    return isSaved || (statusCode === 500 && advice === 'false') ? 'broken' : 'outage';
  }

  if (code === 'lock_timeout' || statusCode === 409) return 'busy';
  if (error instanceof StripeRateLimitError) return 'outage';
  if (advice === 'true') return 'busy';
  if (statusCode === 401) return 'locked_out';
  return statusCode === 404 || code === 'resource_missing' ? 'missing' : 'refused';
}

/** Stripe's own message is left out, since it can quote the buyer's details or the store's key. */
function describe({ statusCode, code, rawType, param }: StripeError): string {
  const about = param ? `, about ${param}` : '';
  return `Stripe answered ${statusCode} (${code ?? rawType ?? 'no code'}${about}).`;
}

/** What Stripe said, if `error` is a lasting one. */
function lastingIn(error: unknown): StripeError | null {
  return error instanceof LastingPaymentError && error.cause instanceof StripeError
    ? error.cause
    : null;
}

/** Stripe words only card errors for buyers. Its other messages are for the merchant. */
export function wordsForBuyer({ type, message }: { type?: string; message?: string }): string {
  return type === 'card_error' && message ? message : NOT_PROCESSED.reason;
}

/** A "no" that the buyer's own choices caused. Any other error is thrown again. */
export function declineIn(error: unknown): Failure {
  const said = lastingIn(error);
  if (!said) throw error;

  // The error's own `message` starts with the request's id.
  const { statusCode, code = '', param = '', raw } = said;
  const reason = AMOUNT_DECLINES.get(code) ?? wordsForBuyer(raw as Stripe.StripeRawError);
  const isBuyers =
    statusCode === 402 ||
    AMOUNT_DECLINES.has(code) ||
    code.startsWith('payment_method_') ||
    BUYERS_PARAMETER.test(param);

  if (!isBuyers) throw error;
  return { ...failure(reason), providerError: describe(said) };
}

/** Stripe's "no" to a refund of a payment that it knows. Any other error is thrown again. */
export function refusedRefundIn(error: unknown): Failure {
  const said = lastingIn(error);
  if (!said || said.code === 'resource_missing') throw error;
  if (said.statusCode !== 400 && said.statusCode !== 402) throw error;

  return DISPUTE_CODES.has(said.code ?? '') ? DISPUTED : failure(describe(said));
}

/** Whether an intent might be made without the order's details, where it failed with them. */
export function isAboutDetails(error: unknown): boolean {
  const said = lastingIn(error);
  return (
    said instanceof StripeIdempotencyError ||
    said?.code === 'email_invalid' ||
    /^(receipt_email|shipping)\b/.test(said?.param ?? '')
  );
}

/** Whether the intent had moved on before the request came. */
export function isOvertaken(error: unknown): boolean {
  return lastingIn(error)?.code === 'payment_intent_unexpected_state';
}

/** If Stripe will not say what it has done, an earlier request may have taken effect. */
export function asUnknownOutcome(error: unknown): never {
  if (!(error instanceof LastingPaymentError && error.kind === 'refused')) throw error;
  throw new LastingPaymentError('broken', error.message, { cause: error.cause });
}

export function nullIfMissing(error: unknown): null {
  if (error instanceof LastingPaymentError && error.kind === 'missing') return null;
  throw error;
}
