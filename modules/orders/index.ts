import {
  addressSchema,
  auditIds,
  batchRead,
  customValuesSchema,
  defineContract,
  defineEvent,
  defineExtensionPoint,
  defineStepPoint,
  id,
  minorUnits,
  moneySchema,
  quantity,
  text,
} from 'seamline';
import { z } from 'zod';

export const orderStatus = z.enum([
  'PENDING',
  'CONFIRMED',
  'REJECTED',
  'PAID',
  'PAYMENT_FAILED',
  'SHIPPED',
  'DELIVERED',
  'CANCELLED',
]);

export type OrderStatus = z.infer<typeof orderStatus>;

const line = z.object({ variantId: id, quantity });

const orderLine = line.extend({
  name: z.string(),
  unitPrice: moneySchema,
  customFields: customValuesSchema,
});

const orderSummary = z.object({
  id,
  number: z.string(),
  status: orderStatus,
  customerId: id.nullable(),
  /** This and the address are null once the buyer's personal data has been erased. */
  email: z.string().nullable(),
  shippingAddress: addressSchema.nullable(),
  lines: z.array(orderLine.partial({ customFields: true })),
  subtotal: moneySchema,
  discount: moneySchema,
  shipping: moneySchema,
  tax: moneySchema,
  total: moneySchema,
  pricesIncludeTax: z.boolean(),
  /** Whether its money was ever taken, whatever has become of it since. */
  wasPaid: z.boolean().optional(),
  /** Why another module's saga step has turned it back, for the buyer to read. */
  rejection: z.string().optional(),
  /** Those that are set. Those for staff are among them. */
  customFields: customValuesSchema.optional(),
});

export type OrderSummary = z.infer<typeof orderSummary>;

export const returnStatus = z.enum(['REQUESTED', 'REJECTED', 'RECEIVED', 'REFUNDED']);

export type ReturnStatus = z.infer<typeof returnStatus>;

const orderFacts = z.object({
  status: orderStatus,
  statusByJournal: orderStatus.nullable(),
  journal: z.array(z.string()),
  /** `waiting` is for the buyer to pay, before the deadline. */
  saga: z.enum(['moving', 'waiting', 'settled']),
  total: moneySchema,
  couponId: id.nullable(),
  /** What it has added up from other modules' events: refunds, and units that left before the rest. */
  heard: z.object({ refunded: minorUnits, partlyDispatched: z.int() }),
  lines: z.array(line),
  /** `refunded` is null until a cancellation has been carried out. */
  cancellations: z
    .array(z.object({ id, refunded: minorUnits.nullable(), lines: z.array(line) }))
    .optional(),
  returns: z.array(
    z.object({
      id,
      status: returnStatus,
      refunded: minorUnits.nullable(),
      lines: z.array(z.object({ variantId: id, restocked: z.int() })),
    }),
  ),
});

export type OrderFacts = z.infer<typeof orderFacts>;

export const ordersContract = defineContract('orders', {
  /** For modules that `orders` does not call itself, so that calls form no cycle. */
  orders: batchRead({ version: 1, key: id, value: orderSummary }),

  auditIds: auditIds('orders'),
  auditOrders: batchRead({ version: 1, key: id, value: orderFacts }),
});

const cartLine = line.extend({
  productId: id,
  sku: z.string().nullable(),
  /** With the adjustments so far, and before any coupon. */
  unitPrice: moneySchema,
  customFields: customValuesSchema,
});

const cartToAdjust = z.object({
  id,
  /** Null for a guest. */
  customerId: id.nullable(),
  currency: z.string(),
  destination: z.object({ country: z.string(), region: z.string().nullable() }).nullable(),
  /** Those that are for sale. */
  lines: z.array(cartLine),
  customFields: customValuesSchema,
});

export type CartToAdjust = z.infer<typeof cartToAdjust>;

const cartToCheck = cartToAdjust.extend({
  /** `total` is after the line's discount and with its tax. */
  lines: z.array(cartLine.extend({ total: moneySchema })),
  couponCode: z.string().nullable(),
  subtotal: moneySchema,
  discount: moneySchema,
  shipping: moneySchema,
  tax: moneySchema,
  total: moneySchema,
  /** What `placeOrder` adds, with the order's custom fields. Null when asked for `Cart.problems`. */
  checkout: z
    .object({ email: z.string(), shippingAddress: addressSchema, customFields: customValuesSchema })
    .nullable(),
});

export type CartToCheck = z.infer<typeof cartToCheck>;

function oneLine(maxLength: number): z.ZodString {
  return text(maxLength).regex(/^[^\p{Cc}\p{Cs}]*$/u, 'expected one line of text');
}

/** Answers null for a cart that may be ordered, or else with the refusal that its buyer gets. */
export const checkoutCheck = defineExtensionPoint('orders.checkoutCheck', {
  deadlineMs: 2000,
  operations: {
    check: batchRead({
      version: 1,
      key: cartToCheck,
      value: z.object({
        code: z.string().regex(/^[A-Z][A-Z\d_]{0,63}$/, 'expected a code such as TOO_FEW_POINTS'),
        message: oneLine(500),
        /** The input of `placeOrder` that it is about. By default, `cartId`. */
        field: z.array(z.string()).optional(),
        /** The line that it is about. */
        variantId: id.optional(),
      }),
    }),
  },
});

const adjustedPrice = z.object({ variantId: id, unitPrice: moneySchema, label: oneLine(100) });

export type AdjustedPrice = z.infer<typeof adjustedPrice>;

/** Answers with new unit prices for some of a cart's lines. Coupon, shipping and tax follow from them. */
export const priceAdjustment = defineExtensionPoint('orders.priceAdjustment', {
  deadlineMs: 2000,
  operations: {
    adjust: batchRead({ version: 1, key: cartToAdjust, value: z.array(adjustedPrice) }),
  },
});

const orderForStep = orderSummary.extend({
  lines: z.array(orderLine),
  customFields: customValuesSchema,
});

export type OrderForStep = z.infer<typeof orderForStep>;

/** Runs once stock and coupon are held, before the payment. Compensated if the order comes to nothing. */
export const sagaStep = defineStepPoint('orders.sagaStep', {
  deadlineMs: 5000,
  version: 1,
  input: orderForStep,
});

export const OrderPlaced = defineEvent('orders.OrderPlaced', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, customerId: id.nullable(), total: moneySchema }),
});

export const OrderStatusChanged = defineEvent('orders.OrderStatusChanged', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, status: orderStatus }),
});

/** The payment needs the buyer to act, as by confirming it with their bank. */
export const OrderAwaitsBuyer = defineEvent('orders.OrderAwaitsBuyer', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id }),
});

/** The buyer has done their part, and the money is on its way. That can take days. */
export const OrderAwaitsBank = defineEvent('orders.OrderAwaitsBank', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id }),
});

/** These units will never be sent, and their refund follows. The rest of the order stands. */
export const OrderLinesCancelled = defineEvent('orders.OrderLinesCancelled', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, cancellationId: id, lines: z.array(line) }),
});

/** Who placed the order has been forgotten. Whoever copied their details erases them too. */
export const OrderErased = defineEvent('orders.OrderErased', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id }),
});

export const ReturnStatusChanged = defineEvent('orders.ReturnStatusChanged', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, returnId: id, status: returnStatus }),
});

export type OrdersErrorCode =
  | 'CART_NOT_FOUND'
  | 'CART_EMPTY'
  | 'CART_ALREADY_ORDERED'
  | 'LINE_NOT_FOUND'
  | 'VARIANT_UNAVAILABLE'
  | 'OUT_OF_STOCK'
  | 'SHIPPING_UNAVAILABLE'
  | 'TOTAL_TOO_LARGE'
  | 'TOTAL_CHANGED'
  | 'EXTENSION_FAILED'
  | 'IDEMPOTENCY_KEY_REUSED'
  | 'ORDER_NOT_FOUND'
  | 'ORDER_NOT_CANCELLABLE'
  | 'CANCELLATION_TOO_LARGE'
  | 'ORDER_NOT_RETURNABLE'
  | 'RETURN_NOT_FOUND'
  | 'RETURN_TOO_LARGE'
  | 'RETURN_CLOSED';
