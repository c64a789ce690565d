import {
  type AccessRules,
  accountIdOf,
  actsAsStaff,
  anyone,
  isBuyer,
  noteBuyer,
  type Permission,
  signedIn,
  staffOnly,
  staffOrKeyWith,
} from 'seamline';
import { type Order, ownerOf } from './domain/order.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { OrdersScope } from './scope.ts';

const readers = staffOrKeyWith('orders:read');
const writers = staffOrKeyWith('orders:write');

// What is open to anyone finds only the caller's own: see `mayOpenOrder` and `mayUseCart`.
export const access: AccessRules<Resolvers<OrdersScope>> = {
  Query: {
    cart: anyone,
    activeCart: anyone,
    order: anyone,
    orders: (scope, root) => {
      const { kind } = scope.actor;
      return kind === 'guest' || kind === 'customer' ? signedIn(scope, root) : readers(scope, root);
    },
    returns: readers,
    salesByDay: readers,
    stuckOrderCount: readers,
  },
  Mutation: {
    createCart: anyone,
    addCartLine: anyone,
    changeCartLine: anyone,
    removeCartLine: anyone,
    updateCart: anyone,
    claimCart: signedIn,
    placeOrder: anyone,
    cancelOrder: anyone,
    requestReturn: anyone,

    updateOrder: writers,
    cancelOrderLines: writers,
    rejectReturn: writers,
    // It pays money out, so a partner's key needs to be trusted with that too.
    receiveReturn: staffOrKeyWith('orders:write', 'payments:write'),
    eraseGuest: staffOnly,
  },
  // A key that may only change an order is answered with its figures, and nothing of its buyer.
  Order: {
    email: buyerOrReader,
    shippingAddress: buyerOrReader,
    couponCode: buyerOrReader,
    failure: buyerOrReader,
    // Anyone can order as a guest with any address, and must not learn whose it is.
    customer: (scope, order) => isOwner(scope, order) || actsAsStaff(scope.actor, 'orders:read'),
    saga: readers,
  },
};

/** An order opens to its owner, to whoever shows its secret, and to staff. */
export function mayOpenOrder(
  scope: OrdersScope,
  order: Order,
  secret: string | null | undefined,
  permission: Permission,
): boolean {
  const showsSecret = scope.services.guestSecrets.opens(order, secret);
  if (showsSecret) noteBuyer(scope, order.id);
  return showsSecret || isOwner(scope, order) || actsAsStaff(scope.actor, permission);
}

/** What other modules go by when they show their own part of an order. */
export function callerIsBuyer(scope: OrdersScope, order: Order): boolean {
  return isBuyer(scope, order.id, ownerOf(order));
}

export function buyerOrReader(scope: OrdersScope, order: Order): boolean {
  return callerIsBuyer(scope, order) || actsAsStaff(scope.actor, 'orders:read');
}

function isOwner({ actor }: OrdersScope, order: Order): boolean {
  const owner = ownerOf(order);
  return owner !== null && owner === accountIdOf(actor);
}
