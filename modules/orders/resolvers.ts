import { payload } from '#platform/graphql/payload.ts';
import { failureIn, isCancellable, statusHistoryOf } from './domain/status.ts';
import { cancelOrder } from './features/cancel-order.ts';
import { addCartLine, changeCartLine, removeCartLine, updateCart } from './features/change-cart.ts';
import { createCart } from './features/create-cart.ts';
import { listOrders, stuckOrderCount } from './features/list-orders.ts';
import { placeOrder } from './features/place-order.ts';
import { viewActiveCart, viewCart } from './features/view-cart.ts';
import { viewOrder } from './features/view-order.ts';
import { viewSaga } from './features/view-saga.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { OrdersScope } from './scope.ts';
import { readAreOrdered } from './storage/cart-reads.ts';

export const resolvers: Resolvers<OrdersScope> = {
  Query: {
    cart: (_root, args, scope) => viewCart(scope, args),
    activeCart: (_root, _args, scope) => viewActiveCart(scope),
    order: (_root, args, scope) => viewOrder(scope, args),
    orders: (_root, args, scope) => listOrders(scope, args),
    stuckOrderCount: (_root, _args, scope) => stuckOrderCount(scope),
  },
  Mutation: {
    createCart: (_root, { input }, scope) => payload('cart', createCart(scope, input)),
    addCartLine: (_root, { input }, scope) => payload('cart', addCartLine(scope, input)),
    changeCartLine: (_root, { input }, scope) => payload('cart', changeCartLine(scope, input)),
    removeCartLine: (_root, { input }, scope) => payload('cart', removeCartLine(scope, input)),
    updateCart: (_root, { input }, scope) => payload('cart', updateCart(scope, input)),
    async placeOrder(_root, { input }, scope) {
      const placed = await payload('order', placeOrder(scope, input));
      return { ...placed, secret: placed.order && scope.services.guestSecrets.of(placed.order) };
    },
    cancelOrder: (_root, { input }, scope) => payload('order', cancelOrder(scope, input)),
  },
  Cart: {
    lines: (cart) =>
      cart.lines.map((line) => ({
        ...line,
        priced: async () =>
          (await cart.priced()).lines.find(({ variantId }) => variantId === line.variantId),
      })),
    subtotal: async (cart) => (await cart.priced()).quote.subtotal,
    discount: async (cart) => (await cart.priced()).quote.discount,
    shipping: async (cart) => (await cart.priced()).quote.shipping,
    tax: async (cart) => (await cart.priced()).quote.tax,
    total: async (cart) => (await cart.priced()).quote.total,
    pricesIncludeTax: async (cart) => (await cart.priced()).quote.pricesIncludeTax,
    shippingOptions: async (cart) => (await cart.priced()).shippingOptions,
    shippingMethod: async (cart) => (await cart.priced()).shippingMethod,
    problems: async (cart) =>
      (await cart.priced()).problems.map(({ code, message }) => ({ code, message })),
    isOrdered: ({ id }, _args, { load }) => load(readAreOrdered, id),
  },
  CartLine: {
    variant: ({ variantId }) => ({ id: variantId }),
    unitPrice: async (line) => (await line.priced())?.unitPrice ?? null,
    total: async (line) => (await line.priced())?.total ?? null,
  },
  Order: {
    // A reference carries no secret, so it never opens a guest's order to a guest.
    __resolveReference: ({ id }, scope) => viewOrder(scope, { id }),
    customer: ({ customerId }) => (customerId === null ? null : { id: customerId }),
    couponCode: ({ coupon }) => coupon?.code ?? null,
    statusHistory: (order) => statusHistoryOf(order),
    failure({ status, journal }) {
      const failure = failureIn(journal);
      return failure?.status === status ? failure : null;
    },
    isCancellable: (order) => isCancellable(order),
    saga: (order, _args, scope) => viewSaga(scope, order),
  },
  OrderLine: {
    variant: ({ variantId }) => ({ id: variantId }),
  },
};
