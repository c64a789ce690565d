import { EntitySchema } from '@mikro-orm/postgresql';
import { Cart } from '../domain/cart.ts';
import { OrderReturn } from '../domain/order-return.ts';

export const entities = [
  new EntitySchema<Cart>({
    class: Cart,
    tableName: 'carts',
    properties: {
      id: { type: 'uuid', primary: true },
      customerId: { type: 'uuid', nullable: true },
      currency: { type: 'text' },
      lines: { type: 'json' },
      couponCode: { type: 'text', nullable: true },
      destination: { type: 'json', nullable: true },
      shippingMethodId: { type: 'uuid', nullable: true },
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
      lines: { type: 'json' },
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
];
