/** Scripts may act on these names, so none can change. */
export type Check =
  | 'order-missing'
  | 'order-unsettled'
  | 'order-status'
  | 'payment'
  | 'refund'
  | 'provider-ledger'
  | 'store-credit'
  | 'allocation'
  | 'refunded-stock'
  | 'shipment'
  | 'stock'
  | 'coupon'
  | 'event-unsent'
  | 'event-lost'
  | 'applied-twice'
  | 'dead-letter';

/** Something that does not add up. It is a violation once it has outlasted work in flight. */
export interface Mismatch {
  readonly check: Check;
  /** A sentence. */
  readonly problem: string;
}

export interface Violation extends Mismatch {
  /** Such as `order 0193…`. */
  readonly subject: string;
}

/** What is not wrong, but limits what a pass means. */
export type Remark = 'ordersAwaitingBuyer' | 'paymentsAtOtherProviders' | 'eventsBeingHandled';

/** What one look at a record showed. */
export interface Look {
  readonly subject: string;
  readonly mismatches: readonly Mismatch[];
  readonly remarks?: readonly Remark[];
}

export type Counted = 'acknowledged' | 'orders' | 'batches' | 'wallets' | 'coupons' | 'events';

/** One kind of record, which the audit goes through a page at a time. */
export interface Book {
  readonly counts: Counted;
  pages(): AsyncIterable<readonly string[]>;
  /** Reads the records afresh, and answers in the order of their ids. */
  look(ids: readonly string[]): Promise<Look[]>;
}

export const PAGE_SIZE = 500;

/** Walks a list by its ids. It ends at the first short page, so a growing list does not hold it. */
export async function* pagesOf(
  read: (page: { after: string | null; limit: number }) => Promise<(string[] | null)[]>,
  limit = PAGE_SIZE,
): AsyncGenerator<string[]> {
  for (let after: string | null | undefined = null; after !== undefined;) {
    const ids: string[] = (await read({ after, limit }))[0] ?? [];
    if (ids.length > 0) yield ids;
    after = ids[limit - 1];
  }
}
