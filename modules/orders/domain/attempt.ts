import { createHash } from 'node:crypto';
import type { Address } from 'seamline';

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
  readonly shippingAddress: Address;
  readonly customFields?: Readonly<Record<string, unknown>> | null;
}

/** Fingerprints are stored for good, so these lists never change. */
const FIRST_FIELDS = [
  'couponCode',
  'shippingMethodId',
  'cartId',
  'idempotencyKey',
  'email',
  'shippingAddress',
  'paymentToken',
  'useStoreCredit',
  'expectedTotal',
];
const FIRST_ADDRESS_FIELDS = ['country', 'region', 'name', 'street', 'city', 'postalCode'];

export function attemptOf(customerId: string | null, request: Request): Attempt {
  const buyer = customerId ?? buyerWith(request.email ?? '');
  const shippingAddress = inStableForm(request.shippingAddress, FIRST_ADDRESS_FIELDS);
  const names = Object.keys(request.customFields ?? {}).sort();
  const customFields =
    names.length > 0 ? names.map((name) => [name, request.customFields?.[name]]) : null;
  return {
    cartId: request.cartId,
    buyer,
    key: digestOf([buyer, request.idempotencyKey]),
    fingerprint: digestOf(
      inStableForm({ ...request, shippingAddress, customFields }, FIRST_FIELDS),
    ),
  };
}

/** The name of whoever orders with this address. It can be guessed, so it is personal data. */
export function buyerWith(email: string): string {
  return digestOf(email);
}

/**
 * `first` in their order, and then by name the other fields that say something. So a field that is
 * added to the input leaves the fingerprint of every request without it as it was.
 */
function inStableForm(input: object, first: readonly string[]): object {
  const given = new Map<string, unknown>(Object.entries(input));
  const later = [...given.keys()].filter(
    (name) => !first.includes(name) && given.get(name) != null,
  );
  return Object.fromEntries([...first, ...later.sort()].map((name) => [name, given.get(name)]));
}

function digestOf(value: unknown): string {
  const text = JSON.stringify(value, (_key, part: unknown) =>
    typeof part === 'bigint' ? String(part) : part,
  );
  return createHash('sha256').update(text).digest('base64url');
}
