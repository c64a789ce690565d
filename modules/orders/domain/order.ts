import type { Address, Money } from 'seamline';
import type { OrderForStep, OrderStatus } from '../index.ts';
import type { CartContents, CustomFieldValues } from './cart.ts';
import type { OrdersCustomFields } from './custom-fields.ts';
import { holds } from './journal.ts';
import type { Saga } from './saga.ts';
import { rejectionBy } from './status.ts';

/** What was paid for a line or for shipping, and how much of that is tax. */
export interface Charge {
  readonly total: Money;
  readonly tax: Money;
}

/** What another module has added to a unit's price. Below zero, it has taken that off. */
export interface Adjustment {
  readonly label: string;
  readonly amount: Money;
}

/** Names and prices are copies, so the line reads the same whatever becomes of the product. */
export interface OrderLine extends Charge {
  readonly variantId: string;
  readonly name: string;
  readonly sku: string | null;
  readonly quantity: number;
  /** With its adjustments. */
  readonly unitPrice: Money;
  readonly adjustments: readonly Adjustment[];
  readonly discount: Money;
}

export interface Amounts {
  readonly subtotal: Money;
  readonly discount: Money;
  readonly shipping: Money;
  readonly tax: Money;
  readonly total: Money;
}

/** What drives a saga. An order finishes on the runner that began it. */
export type SagaRunner = 'inbox' | 'temporal';

/** What was agreed at checkout never changes. Its journal grows, and its status follows from that. */
export interface Order extends Amounts, Saga, CustomFieldValues {
  readonly id: string;
  readonly number: string;
  readonly status: OrderStatus;
  readonly placedAt: Date;
  readonly runner: SagaRunner;
  readonly extensionSteps: readonly string[];

  readonly customerId: string | null;
  /** For a guest's order, the account that has proven the address that it was placed with. */
  readonly claimedBy: string | null;
  /** An opaque name for the customer, or for a guest's email address. */
  readonly buyer: string;
  /** The names under which the same person may have ordered. Kept only for a coupon's sake. */
  readonly buyerAliases: readonly string[];
  /** This and the address are null once the buyer's personal data has been erased. */
  readonly email: string | null;
  readonly shippingAddress: Address | null;

  readonly lines: OrderLine[];
  readonly pricesIncludeTax: boolean;
  readonly shippingMethod: string;
  readonly coupon: { readonly id: string; readonly code: string } | null;
  /** These two are kept only until the saga has settled. */
  readonly paymentToken: string | null;
  readonly returnUrl: string | null;
  readonly useStoreCredit: boolean;
  /** It is past its origin's limit of unpaid units, so it fails if its payment would have to wait. */
  readonly mustPayAtOnce: boolean;
}

/** The database gives an order its number. */
export interface NewOrder extends Omit<Order, 'number'> {
  /** As it was stored when the order was worked out from it. */
  readonly cart: CartContents;
}

/** The order as other modules see it. The contract leaves out all that it does not name. */
export function summaryOf(order: Order, fields: OrdersCustomFields): OrderForStep {
  return {
    ...order,
    customFields: fields.Order.values(order.customFields),
    lines: order.lines.map((line) => ({
      ...line,
      customFields: fields.OrderLine.values(order.lineCustomFields[line.variantId] ?? {}),
    })),
    wasPaid: holds(order.journal, 'payment.captured'),
    rejection: order.journal.map(rejectionBy).find(Boolean)?.message,
  };
}

/** The account in whose history the order is. */
export function ownerOf({ customerId, claimedBy }: Order): string | null {
  return customerId ?? claimedBy;
}
