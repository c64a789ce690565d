import {
  addressSchema,
  auditIds,
  batchRead,
  command,
  defineContract,
  defineEvent,
  destinationSchema,
  id,
  moneySchema,
  quantity,
} from 'seamline';
import { z } from 'zod';

const line = z.object({ variantId: id, quantity });

const shipmentFacts = z.object({
  id,
  status: z.enum(['PREPARED', 'DISPATCHING', 'DISPATCHED', 'DELIVERED', 'CANCELLED']),
  lines: z.array(line),
});

export type ShipmentFacts = z.infer<typeof shipmentFacts>;

export const cancellationAnswer = z.discriminatedUnion('outcome', [
  /** `rest` is how far the order's other units have come: the slowest of them. */
  z.object({
    outcome: z.literal('cancelled'),
    lines: z.array(line),
    rest: z.enum(['unsent', 'dispatched', 'delivered']),
  }),
  /** Nothing had left and nothing is left, so the effect is that of `cancel`. */
  z.object({ outcome: z.literal('whole_order') }),
  /** Nothing was cancelled, since only `unsent` have yet to leave. */
  z.object({ outcome: z.literal('too_few'), unsent: z.array(line) }),
  /** Nothing was cancelled, since nothing would be left and some had to be. */
  z.object({ outcome: z.literal('none_left') }),
]);

export type CancellationAnswer = z.infer<typeof cancellationAnswer>;

export const shipmentsContract = defineContract('shipments', {
  /**
   * The ways to send a parcel, the cheapest first, or none if the store does not ship there. A store
   * with no method or provider ships anywhere for free, by one option whose `methodId` is null.
   */
  shippingOptions: batchRead({
    version: 1,
    key: z.object({
      destination: destinationSchema,
      weightGrams: z.int(),
      /** The goods at their listed prices. */
      value: moneySchema,
      /** The goods after discounts, which is `value` if left out. */
      discountedValue: moneySchema.optional(),
    }),
    value: z.array(z.object({ methodId: id.nullable(), name: z.string(), price: moneySchema })),
  }),

  /** Whether the region decides shipping in this country, and this one is missing or unknown. */
  needsRegion: batchRead({ version: 1, key: destinationSchema, value: z.boolean() }),

  /** Makes the shipment of a paid order. A variant appears in one line. */
  prepare: command({
    version: 1,
    idempotencyKey: 'orderId',
    input: z.object({
      orderId: id,
      customerId: id.nullable(),
      address: addressSchema,
      methodName: z.string(),
      lines: z.array(line.extend({ name: z.string() })),
    }),
    output: z.object({ outcome: z.enum(['prepared', 'cancelled']) }),
  }),

  /**
   * Compensates `prepare`, and so decides a race between cancelling and dispatching: after
   * `cancelled`, nothing of the order leaves. If it comes first, it leaves a tombstone, and `prepare`
   * answers so too.
   */
  cancel: command({
    version: 1,
    idempotencyKey: 'orderId',
    input: z.object({ orderId: id }),
    output: z.object({ outcome: z.enum(['cancelled', 'already_dispatched']) }),
  }),

  /**
   * Stops units that have not left from ever leaving: `lines`, or with null all of them. The answer
   * for one `cancellationId` is final. With `lines` or `mustLeaveSome`, the order must have been
   * prepared.
   */
  cancelLines: command({
    version: 1,
    idempotencyKey: 'cancellationId',
    input: z.object({
      cancellationId: id,
      orderId: id,
      lines: z.array(line).nullable(),
      mustLeaveSome: z.boolean().optional(),
    }),
    output: cancellationAnswer,
  }),

  /** Forgets where an order went, as soon as none of it has yet to leave. */
  eraseAddress: command({
    version: 1,
    idempotencyKey: 'orderId',
    input: z.object({ orderId: id }),
    output: z.object({}),
  }),

  auditIds: auditIds('orders'),
  auditOrders: batchRead({ version: 1, key: id, value: z.array(shipmentFacts) }),
});

export const ShipmentDispatched = defineEvent('shipments.ShipmentDispatched', {
  version: 1,
  key: 'orderId',
  data: z.object({
    orderId: id,
    shipmentId: id,
    trackingNumber: z.string().nullable(),
    trackingUrl: z.string().nullable(),
    lines: z.array(line),
    /** Whether every line of the order has now left. */
    completesOrder: z.boolean(),
  }),
});

export const ShipmentDelivered = defineEvent('shipments.ShipmentDelivered', {
  version: 1,
  key: 'orderId',
  data: z.object({
    orderId: id,
    shipmentId: id,
    /** Whether every line of the order has now arrived. */
    completesOrder: z.boolean(),
  }),
});

export type ShipmentsErrorCode =
  | 'ALREADY_DISPATCHED'
  | 'DISPATCH_UNDER_WAY'
  | 'METHOD_NAME_TAKEN'
  | 'METHOD_NOT_FOUND'
  | 'NOT_DISPATCHED'
  | 'NOT_IN_WAREHOUSE'
  | 'ORDER_REFUNDED'
  | 'PAYMENT_DISPUTED'
  | 'SHIPMENT_CANCELLED'
  | 'SHIPMENT_NOT_FOUND'
  | 'TOO_MANY_METHODS';
