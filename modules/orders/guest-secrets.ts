import { createHmac, createSecretKey, type KeyObject, timingSafeEqual } from 'node:crypto';
import type { Order } from './domain/order.ts';

/** A guest's proof that an order is theirs. It is derived from the order's id, and never stored. */
export class GuestSecrets {
  readonly #key: KeyObject;

  constructor(key: Buffer) {
    this.#key = createSecretKey(key);
  }

  /** A customer's order has none: only signing in opens it. */
  of({ id, customerId }: Order): string | null {
    if (customerId !== null) return null;
    return createHmac('sha256', this.#key).update(id).digest('base64url');
  }

  opens(order: Order, offered: string | null | undefined): boolean {
    const secret = offered ? this.of(order) : null;
    if (!offered || !secret) return false;

    const [expected, given] = [Buffer.from(secret), Buffer.from(offered)];
    return expected.length === given.length && timingSafeEqual(expected, given);
  }
}
