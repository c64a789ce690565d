/** How a payment stands at its provider. An outcome that is not known is an error, never one of these. */
export type PaymentOutcome =
  | { readonly state: 'captured' }
  | { readonly state: 'requires_action'; readonly clientSecret: string | null }
  | { readonly state: 'processing' }
  | Failure;

/** No money moved, and none ever will. */
export interface Failure {
  readonly state: 'failed';
  readonly reason: string;
}

export type RefundOutcome = { readonly state: 'accepted' } | Failure;

export const CAPTURED: PaymentOutcome = { state: 'captured' };
export const STOPPED = failure('The payment was cancelled.');

export function failure(reason: string): Failure {
  return { state: 'failed', reason };
}
