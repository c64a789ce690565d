import type { StockFacts } from 'seamline/modules/inventory';
import type { OrderFacts } from 'seamline/modules/orders';
import type { MoneyFacts } from 'seamline/modules/payments';
import type { ShipmentFacts } from 'seamline/modules/shipments';

/** What every module says about one order. */
export interface Dossier extends MoneyFacts {
  /** Null if only other modules know of it. */
  readonly order: OrderFacts | null;
  readonly stock: StockFacts | null;
  readonly shipments: readonly ShipmentFacts[];
  readonly redeemedCouponId: string | null;
  /** What an outside provider holds, if it was asked. `ledger` is the test provider's. */
  readonly outsideLedger?: MoneyFacts['ledger'];
}

/** A sold order holds its stock, coupon, money and shipment, a waiting one the first two, a void one none. */
export type Standing = 'sold' | 'waiting' | 'void';

export function standingOf({ order }: Dossier): Standing {
  switch (order?.status) {
    case 'PAID':
    case 'SHIPPED':
    case 'DELIVERED':
      return 'sold';
    case 'PENDING':
    case 'CONFIRMED':
      return 'waiting';
    default:
      return 'void';
  }
}

/** The first half of a sentence that goes on with "but". */
export function itsStatus({ order }: Dossier): string {
  return order ? `It is ${order.status}` : 'There is no such order';
}
