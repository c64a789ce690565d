import type { OrderStatus } from '../generated/graphql';

/** A status that the API gains is a type error here until it has its words. */
export const STATUSES: Record<OrderStatus, { step: string; headline: string }> = {
  PENDING: { step: 'Placed', headline: 'Checking your order' },
  CONFIRMED: { step: 'Reserved', headline: 'Taking your payment' },
  PAID: { step: 'Paid', headline: 'Thank you for your order' },
  SHIPPED: { step: 'Shipped', headline: 'Your order is on its way' },
  DELIVERED: { step: 'Delivered', headline: 'Your order has arrived' },
  REJECTED: { step: 'Not available', headline: 'We could not fill your order' },
  PAYMENT_FAILED: { step: 'Not paid', headline: 'Your payment failed' },
  CANCELLED: { step: 'Cancelled', headline: 'Your order was cancelled' },
};

/** The statuses of an order that goes well. Any other ends the order. */
export const JOURNEY: OrderStatus[] = ['PENDING', 'CONFIRMED', 'PAID', 'SHIPPED', 'DELIVERED'];
