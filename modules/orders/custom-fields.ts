import { anyone, type ExtensibleTypes } from 'seamline';
import { buyerOrReader } from './access.ts';
import type { OrdersCustomFields } from './domain/custom-fields.ts';
import type { OrdersScope } from './scope.ts';
import type { OrderLineView } from './views.ts';

const scopes = { read: 'orders:read', write: 'orders:write' } as const;

/** An order has every field of its cart, and an order's line every field of a cart's line. */
export const extensible: Record<keyof OrdersCustomFields, ExtensibleTypes[string]> = {
  // Only its buyer can open a cart at all.
  Cart: { inputs: ['CreateCartInput', 'UpdateCartInput'], personal: anyone, scopes },
  CartLine: {
    inputs: ['CartLineInput', 'AddCartLineInput', 'ChangeCartLineInput'],
    personal: anyone,
    scopes,
  },
  Order: {
    inputs: ['PlaceOrderInput', 'UpdateOrderInput'],
    filters: ['OrderFilter'],
    carriedFrom: 'Cart',
    inherits: true,
    personal: buyerOrReader,
    scopes,
  },
  OrderLine: {
    carriedFrom: 'CartLine',
    inherits: true,
    personal: (scope: OrdersScope, { order }: OrderLineView) => buyerOrReader(scope, order),
    scopes,
  },
};
