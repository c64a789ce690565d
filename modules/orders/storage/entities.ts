import { EntitySchema } from '@mikro-orm/postgresql';
import { storedCustomFields, storedJson } from 'seamline';
import { Cancellation } from '../domain/cancellation.ts';
import { Cart } from '../domain/cart.ts';
import { OrderReturn } from '../domain/order-return.ts';
import {
  storedDestination,
  storedLineFields,
  storedLines,
  storedReturnLines,
} from './stored-shapes.ts';

export const entities = [
  new EntitySchema<Cart>({
    class: Cart,
    tableName: 'carts',
    properties: {
      id: { type: 'uuid', primary: true },
      customerId: { type: 'uuid', nullable: true },
      currency: { type: 'text' },
      lines: { type: storedJson(storedLines) },
      couponCode: { type: 'text', nullable: true },
      destination: { type: storedJson(storedDestination), nullable: true },
      shippingMethodId: { type: 'uuid', nullable: true },
      customFields: { type: storedJson(storedCustomFields) },
      lineCustomFields: { type: storedJson(storedLineFields) },
      updatedAt: { type: 'datetime', onUpdate: () => new Date() },
    },
  }),
  new EntitySchema<OrderReturn>({
    class: OrderReturn,
    tableName: 'returns',
    properties: {
      id: { type: 'uuid', primary: true },
      orderId: { type: 'uuid' },
      status: { type: 'text' },
      requestedAt: { type: 'datetime' },
      lines: { type: storedJson(storedReturnLines) },
      reason: { type: 'text', nullable: true },
      note: { type: 'text', nullable: true },
      currency: { type: 'text' },
      refundTo: { type: 'text' },
      refundsShipping: { type: 'boolean' },
      refundDue: { type: 'bigint', nullable: true },
      refundTax: { type: 'bigint', nullable: true },
      refunded: { type: 'bigint', nullable: true },
    },
  }),
  new EntitySchema<Cancellation>({
    class: Cancellation,
    tableName: 'cancellations',
    properties: {
      id: { type: 'uuid', primary: true },
      orderId: { type: 'uuid' },
      idempotencyKey: { type: 'text' },
      status: { type: 'text' },
      cancelledAt: { type: 'datetime' },
      refunds: { type: 'boolean' },
      requested: { type: storedJson(storedLines), nullable: true },
      lines: { type: storedJson(storedLines) },
      currency: { type: 'text' },
      refundDue: { type: 'bigint', nullable: true },
      refundTax: { type: 'bigint', nullable: true },
      refunded: { type: 'bigint', nullable: true },
    },
  }),
];
