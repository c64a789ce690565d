/** How a payment stands at its provider. An outcome that is not known is an error, never one of these. */
export type PaymentOutcome =
  { readonly state: 'captured' } | BuyersTurn | { readonly state: 'processing' } | Failure;

export interface BuyersTurn {
  readonly state: 'requires_action';
  readonly clientSecret: string | null;
  readonly redirectUrl?: string;
  /** The buyer has a voucher to pay, or microdeposits to wait for. The provider limits the time. */
  readonly takesDays?: boolean;
  /** Why the last attempt failed, in words for the buyer. */
  readonly lastDecline?: string;
}

/** No money moved, and none ever will. */
export interface Failure {
  readonly state: 'failed';
  /** A payment's is for the buyer, and a refund's is for staff. */
  readonly reason: string;
  /** What the provider answered, if the reason leaves that out. */
  readonly providerError?: string;
}

export type RefundOutcome =
  | { readonly state: 'succeeded' }
  | { readonly state: 'pending'; readonly reference: string }
  | Failure;

export const CAPTURED: PaymentOutcome = { state: 'captured' };
export const STOPPED = failure('The payment was cancelled.');
/** All that a buyer is told when the provider's own words are not meant for them. */
export const NOT_PROCESSED = failure('The payment could not be processed.');
export const DISPUTED = failure('The payment is disputed, so the provider cannot refund it.');

export function failure(reason: string): Failure {
  return { state: 'failed', reason };
}

/** Whether the buyer has set money moving that takes days to come. */
export function isSlow(outcome: PaymentOutcome): boolean {
  return outcome.state === 'requires_action'
    ? outcome.takesDays === true
    : outcome.state === 'processing';
}
