import { createHash } from 'node:crypto';

/** One request to check a cart out, in a form by which a repeat of it can be recognised. */
export interface Attempt {
  readonly cartId: string;
  /** An opaque name for the customer, or for a guest's email address. */
  readonly buyer: string;
  /** The idempotency key within its buyer, so that two buyers can choose the same one. */
  readonly key: string;
  /** All of the input. A guest proves a repeat by it, since it holds the cart's unguessable id. */
  readonly fingerprint: string;
}

interface Request {
  readonly cartId: string;
  readonly idempotencyKey: string;
  readonly email?: string | null;
}

export function attemptOf(customerId: string | null, request: Request): Attempt {
  const buyer = customerId ?? digestOf(request.email ?? '');
  return {
    cartId: request.cartId,
    buyer,
    key: digestOf([buyer, request.idempotencyKey]),
    fingerprint: digestOf(request),
  };
}

function digestOf(value: unknown): string {
  const text = JSON.stringify(value, (_key, part: unknown) =>
    typeof part === 'bigint' ? String(part) : part,
  );
  return createHash('sha256').update(text).digest('base64url');
}
