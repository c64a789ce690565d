import type { ReturnStatus } from '../index.ts';
import type { CartLine } from './cart.ts';

/** All that has been taken out of an order since it was paid for, or is about to be. */
export interface AfterSale {
  readonly returns: readonly {
    readonly status: ReturnStatus;
    readonly lines: readonly CartLine[];
    readonly refundsShipping: boolean;
  }[];
  readonly cancellations: readonly {
    readonly requested: readonly CartLine[] | null;
    readonly lines: readonly CartLine[];
  }[];
}

/** The units whose refund has been fixed. A variant can be in several lines. */
export function refundedLinesIn({ returns, cancellations }: AfterSale): CartLine[] {
  const received = returns.filter(({ status }) => status === 'RECEIVED' || status === 'REFUNDED');
  return [...received, ...cancellations].flatMap(({ lines }) => lines);
}

/** The units that will never leave. Those that `shipments` is still being asked about count too. */
export function cancelledLinesIn({ cancellations }: AfterSale): CartLine[] {
  return cancellations.flatMap(({ requested, lines }) => requested ?? lines);
}
