import { EntitySchema } from '@mikro-orm/postgresql';
import { Cart } from '../domain/cart.ts';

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
];
