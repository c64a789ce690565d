import type { Money, StoredCustomFields } from 'seamline';
import type { Cancellation } from './domain/cancellation.ts';
import type { CartContents, CartLine } from './domain/cart.ts';
import type { Amounts, Order, OrderLine } from './domain/order.ts';
import type { OrderReturn, ReturnLine } from './domain/order-return.ts';
import type { PricedCart } from './features/price-cart.ts';

export interface CartView extends CartContents {
  priced(): Promise<PricedCart>;
}

export interface CartLineView extends CartLine {
  customFields: StoredCustomFields | undefined;
  /** Undefined for a line that cannot be bought now. */
  priced(): Promise<OrderLine | undefined>;
}

export interface ShippingChoiceView {
  methodId: string | null;
  name: string;
  price: Money;
}

export type OrderView = Order;

export interface OrderLineView extends OrderLine {
  order: Order;
  customFields: StoredCustomFields | undefined;
}

export type OrderCancellationView = Omit<Cancellation, 'idempotencyKey' | 'stop' | 'settle'>;
export type OrderCancellationLineView = CartLine;

export interface OrderSagaView {
  runner: string;
  state: 'RUNNING' | 'WAITING' | 'UNDOING' | 'SETTLED';
  nextStep: string | null;
  timeline: { step: string; outcome: string; detail: string | null; at: string }[];
}

export type OrderReturnView = Omit<
  OrderReturn,
  'receive' | 'reject' | 'noteRefund' | 'statusChanged'
>;
export type OrderReturnLineView = ReturnLine;

export interface DailySalesView extends Amounts {
  date: string;
  orderCount: number;
  refunded: Money;
}

export interface GuestErasureView {
  erasedOrderCount: number;
  openOrderCount: number;
}
