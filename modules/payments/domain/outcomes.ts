import type { PaymentOutcome } from 'seamline';

export type BuyersTurn = Extract<PaymentOutcome, { state: 'requires_action' }>;
export type Failure = Extract<PaymentOutcome, { state: 'failed' }>;
export type Prepared = { readonly state: 'prepared'; readonly reference: string } | Failure;

export const CAPTURED: PaymentOutcome = { state: 'captured' };
export const STOPPED = failure('The payment was cancelled.');
/** All that a buyer is told when the provider's own words are not meant for them. */
export const NOT_PROCESSED = failure('The payment could not be processed.');
export const DISPUTED: Failure = {
  ...failure('The payment is disputed, so the provider cannot refund it.'),
  disputed: true,
};

export function failure(reason: string): Failure {
  return { state: 'failed', reason };
}

/** Whether the buyer has set money moving that takes days to come. */
export function isSlow(outcome: PaymentOutcome): boolean {
  return outcome.state === 'requires_action'
    ? outcome.takesDays === true
    : outcome.state === 'processing';
}
