import { money, type Money, noteBuyer, payload, withInput } from 'seamline';
import { callerIsBuyer } from './access.ts';
import type { CartLine } from './domain/cart.ts';
import { ownerOf } from './domain/order.ts';
import { unitsOf } from './domain/returnable.ts';
import { failureIn, isCancellable, statusHistoryOf } from './domain/status.ts';
import { cancelOrder } from './features/cancel-order.ts';
import { cancelOrderLines, cancelOrderLinesInput } from './features/cancel-order-lines.ts';
import { addCartLine, changeCartLine, removeCartLine, updateCart } from './features/change-cart.ts';
import { claimCart, claimCartInput } from './features/claim-cart.ts';
import { createCart } from './features/create-cart.ts';
import { receiveReturn, rejectReturn } from './features/decide-return.ts';
import { eraseGuest } from './features/erase-buyer.ts';
import { listOrders, stuckOrderCount } from './features/list-orders.ts';
import { listReturns } from './features/list-returns.ts';
import { placeOrder } from './features/place-order.ts';
import { reportSales } from './features/report-sales.ts';
import { requestReturn } from './features/request-return.ts';
import { updateOrder, updateOrderInput } from './features/update-order.ts';
import { problemsOf, viewActiveCart, viewCart } from './features/view-cart.ts';
import { viewOrder } from './features/view-order.ts';
import { viewSaga } from './features/view-saga.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { OrdersScope } from './scope.ts';
import { readCancellationsOfOrders } from './storage/cancellations.ts';
import { readAreOrdered } from './storage/cart-reads.ts';
import { readOrders } from './storage/order-reads.ts';
import { readReturnsOfOrders } from './storage/return-reads.ts';
import type { CartLineView, CartView } from './views.ts';

export const resolvers: Resolvers<OrdersScope> = {
  Query: {
    cart: (_root, args, scope) => viewCart(scope, args),
    activeCart: (_root, _args, scope) => viewActiveCart(scope),
    order: (_root, args, scope) => viewOrder(scope, args),
    orders: (_root, args, scope) => listOrders(scope, args),
    returns: (_root, args, scope) => listReturns(scope, args),
    salesByDay: (_root, args, scope) => reportSales(scope, args),
    stuckOrderCount: (_root, _args, scope) => stuckOrderCount(scope),
  },
  Mutation: {
    createCart: (_root, { input }, scope) => payload('cart', createCart(scope, input)),
    addCartLine: (_root, { input }, scope) => payload('cart', addCartLine(scope, input)),
    changeCartLine: (_root, { input }, scope) => payload('cart', changeCartLine(scope, input)),
    removeCartLine: (_root, { input }, scope) => payload('cart', removeCartLine(scope, input)),
    updateCart: (_root, { input }, scope) => payload('cart', updateCart(scope, input)),
    claimCart: (_root, { input }, scope) =>
      payload(
        'cart',
        withInput(claimCartInput, input, (claim) => claimCart(scope, claim)),
      ),
    async placeOrder(_root, { input }, scope) {
      const placed = await payload('order', placeOrder(scope, input));
      if (placed.order) noteBuyer(scope, placed.order.id);
      return { ...placed, secret: placed.order && scope.services.guestSecrets.of(placed.order) };
    },
    updateOrder: (_root, { input }, scope) =>
      payload(
        'order',
        withInput(updateOrderInput, input, (changes) => updateOrder(scope, changes)),
      ),
    cancelOrder: (_root, { input }, scope) => payload('order', cancelOrder(scope, input)),
    cancelOrderLines: (_root, { input }, scope) =>
      payload(
        'order',
        withInput(cancelOrderLinesInput, input, (request) => cancelOrderLines(scope, request)),
      ),
    requestReturn: (_root, { input }, scope) => payload('return', requestReturn(scope, input)),
    receiveReturn: (_root, { input }, scope) => payload('return', receiveReturn(scope, input)),
    rejectReturn: (_root, { input }, scope) => payload('return', rejectReturn(scope, input)),
    eraseGuest: (_root, { input }, scope) => payload('erasure', eraseGuest(scope, input)),
  },
  Cart: {
    lines: (cart) => cart.lines.map((line) => lineViewOf(cart, line)),
    subtotal: async (cart) => (await cart.priced()).quote.subtotal,
    discount: async (cart) => (await cart.priced()).quote.discount,
    shipping: async (cart) => (await cart.priced()).quote.shipping,
    tax: async (cart) => (await cart.priced()).quote.tax,
    total: async (cart) => (await cart.priced()).quote.total,
    pricesIncludeTax: async (cart) => (await cart.priced()).quote.pricesIncludeTax,
    shippingOptions: async (cart) => (await cart.priced()).shippingOptions,
    shippingMethod: async (cart) => (await cart.priced()).shippingMethod,
    problems: async (cart, _args, scope) =>
      (await problemsOf(scope, cart)).map(({ refusal: { code, message, field }, ...line }) => ({
        code,
        message,
        field: [...(field ?? [])],
        ...line,
      })),
    isOrdered: ({ id }, _args, { load }) => load(readAreOrdered, id),
  },
  CartLine: {
    variant: ({ variantId }) => ({ id: variantId }),
    unitPrice: async (line) => (await line.priced())?.unitPrice ?? null,
    adjustments: async (line) => [...((await line.priced())?.adjustments ?? [])],
    total: async (line) => (await line.priced())?.total ?? null,
  },
  Order: {
    // A reference carries no secret, so it never opens a guest's order to a guest.
    __resolveReference: ({ id }, scope) => viewOrder(scope, { id }),
    callerIsBuyer: (order, _args, scope) => callerIsBuyer(scope, order),
    customer(order) {
      const id = ownerOf(order);
      return id === null ? null : { id };
    },
    lines: (order) =>
      order.lines.map((line) => ({
        ...line,
        order,
        customFields: order.lineCustomFields[line.variantId],
      })),
    couponCode: ({ coupon }) => coupon?.code ?? null,
    statusHistory: (order) => statusHistoryOf(order),
    failure({ status, journal }) {
      const failure = failureIn(journal);
      return failure?.status === status ? failure : null;
    },
    isCancellable: (order) => isCancellable(order),
    returns: ({ id }, _args, { load }) => load(readReturnsOfOrders, id),
    cancellations: async ({ id }, _args, { load }) =>
      (await load(readCancellationsOfOrders, id)).filter(({ lines }) => lines.length > 0),
    saga: (order) => viewSaga(order),
  },
  OrderLine: {
    variant: ({ variantId }) => ({ id: variantId }),
    async cancelledQuantity({ order, variantId }, _args, { load }) {
      const cancellations = await load(readCancellationsOfOrders, order.id);
      return unitsOf(
        variantId,
        cancellations.flatMap(({ lines }) => lines),
      );
    },
  },
  OrderCancellation: {
    refundDue: ({ refundDue, currency }) => money(refundDue ?? 0n, currency),
    refundTax: ({ refundTax, currency }) => money(refundTax ?? 0n, currency),
    refunded: ({ refunded, currency }) => amountIfKnown(refunded, currency),
  },
  OrderCancellationLine: {
    variant: ({ variantId }) => ({ id: variantId }),
  },
  OrderReturn: {
    order: ({ orderId }, _args, { load }) => load(readOrders, orderId),
    refundDue: ({ refundDue, currency }) => amountIfKnown(refundDue, currency),
    refundTax: ({ refundTax, currency }) => amountIfKnown(refundTax, currency),
    refunded: ({ refunded, currency }) => amountIfKnown(refunded, currency),
  },
  OrderReturnLine: {
    variant: ({ variantId }) => ({ id: variantId }),
  },
};

function lineViewOf(cart: CartView, line: CartLine): CartLineView {
  return {
    ...line,
    customFields: cart.lineCustomFields[line.variantId],
    async priced() {
      const { lines } = await cart.priced();
      return lines.find(({ variantId }) => variantId === line.variantId);
    },
  };
}

function amountIfKnown(minorUnits: bigint | null, currency: string): Money | null {
  return minorUnits === null ? null : money(minorUnits, currency);
}
