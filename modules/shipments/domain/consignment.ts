import type { Address } from 'seamline';

/** What the shipments of one order share. They change only under its lock. */
export interface Consignment {
  readonly orderId: string;
  readonly customerId: string | null;
  readonly methodName: string | null;
  /** Null once erased, and in the tombstone that a cancellation leaves when it comes first. */
  address: Address | null;
  /** Its erasure was asked for while the address was still needed. */
  erasesOnClose: boolean;
  /** `open` while any of the order has yet to leave. */
  state: 'open' | 'sent' | 'cancelled';
}
