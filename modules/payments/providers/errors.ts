/**
 * - `missing`: the provider does not know the payment.
 * - `refused`: it turned the request down, and did nothing.
 * - `broken`: it failed, and may or may not have acted.
 * - `locked_out`: it does not accept the store's key, so it says nothing of any payment.
 */
export type LastingErrorKind = 'missing' | 'refused' | 'broken' | 'locked_out';

/** An answer that asking again will not change. Its message is for staff, and has no personal data. */
export class LastingError extends Error {
  override readonly name = 'LastingError';
  readonly kind: LastingErrorKind;

  constructor(kind: LastingErrorKind, message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
  }
}

/** The provider is well, but another request is at work on the same payment. */
export class Busy extends Error {
  override readonly name = 'Busy';
}
