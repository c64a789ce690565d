import { money, type Money, noteBuyer, payload, withInput } from 'seamline';
import { callerIsBuyer } from './access.ts';
import type { CartLine } from './domain/cart.ts';
import { ownerOf } from './domain/order.ts';
import { unitsOf } from './domain/returnable.ts';
import { failureIn, isCancellable, statusHistoryOf } from './domain/status.ts';
import { cancelOrder } from './features/cancel-order.ts';
import { cancelOrderLines, cancelOrderLinesInput } from './features/cancel-order-lines.ts';
import {
  addCartLine,
  cartLineInput,
  changeCartLine,
  createCart,
  createCartInput,
  removeCartLine,
  removeCartLineInput,
  updateCart,
  updateCartInput,
} from './features/change-cart.ts';
import { claimCart, claimCartInput } from './features/claim-cart.ts';
import {
  receiveReturn,
  receiveReturnInput,
  rejectReturn,
  rejectReturnInput,
} from './features/decide-return.ts';
import { eraseGuest, eraseGuestInput } from './features/erase-buyer.ts';
import { listOrders, ordersArguments, stuckOrderCount } from './features/list-orders.ts';
import { listReturns, returnsArguments } from './features/list-returns.ts';
import { checkoutInput, placeOrder } from './features/place-order.ts';
import { periodArguments, reportSales } from './features/report-sales.ts';
import { requestReturn, requestReturnInput } from './features/request-return.ts';
import { updateOrder, updateOrderInput } from './features/update-order.ts';
import { cartArguments, problemsOf, viewActiveCart, viewCart } from './features/view-cart.ts';
import { orderArguments, viewOrder, viewSaga } from './features/view-order.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { OrdersScope } from './scope.ts';
import { readCancellationsOfOrders } from './storage/cancellations.ts';
import { readAreOrdered } from './storage/cart-reads.ts';
import { readOrders } from './storage/order-reads.ts';
import { readReturnsOfOrders } from './storage/return-reads.ts';
import type { CartLineView, CartView } from './views.ts';

export const resolvers: Resolvers<OrdersScope> = {
  Query: {
    cart: (_root, args, scope) =>
      withInput(cartArguments, args, (parsed) => viewCart(scope, parsed)),
    activeCart: (_root, _args, scope) => viewActiveCart(scope),
    order: (_root, args, scope) =>
      withInput(orderArguments, args, (parsed) => viewOrder(scope, parsed)),
    orders: (_root, args, scope) =>
      withInput(ordersArguments, args, (parsed) => listOrders(scope, parsed)),
    returns: (_root, args, scope) =>
      withInput(returnsArguments, args, (parsed) => listReturns(scope, parsed)),
    salesByDay: (_root, args, scope) =>
      withInput(periodArguments, args, (parsed) => reportSales(scope, parsed)),
    stuckOrderCount: (_root, _args, scope) => stuckOrderCount(scope),
  },
  Mutation: {
    createCart: (_root, { input }, scope) =>
      payload(
        'cart',
        withInput(createCartInput, input, (parsed) => createCart(scope, parsed)),
      ),
    addCartLine: (_root, { input }, scope) =>
      payload(
        'cart',
        withInput(cartLineInput, input, (parsed) => addCartLine(scope, parsed)),
      ),
    changeCartLine: (_root, { input }, scope) =>
      payload(
        'cart',
        withInput(cartLineInput, input, (parsed) => changeCartLine(scope, parsed)),
      ),
    removeCartLine: (_root, { input }, scope) =>
      payload(
        'cart',
        withInput(removeCartLineInput, input, (parsed) => removeCartLine(scope, parsed)),
      ),
    updateCart: (_root, { input }, scope) =>
      payload(
        'cart',
        withInput(updateCartInput, input, (parsed) => updateCart(scope, parsed)),
      ),
    claimCart: (_root, { input }, scope) =>
      payload(
        'cart',
        withInput(claimCartInput, input, (claim) => claimCart(scope, claim)),
      ),
    async placeOrder(_root, { input }, scope) {
      const placed = await payload(
        'order',
        withInput(checkoutInput, input, (parsed) => placeOrder(scope, parsed)),
      );
      if (placed.order) noteBuyer(scope, placed.order.id);
      return { ...placed, secret: placed.order && scope.services.guestSecrets.of(placed.order) };
    },
    updateOrder: (_root, { input }, scope) =>
      payload(
        'order',
        withInput(updateOrderInput, input, (changes) => updateOrder(scope, changes)),
      ),
    cancelOrder: (_root, { input }, scope) =>
      payload(
        'order',
        withInput(orderArguments, input, (parsed) => cancelOrder(scope, parsed)),
      ),
    cancelOrderLines: (_root, { input }, scope) =>
      payload(
        'order',
        withInput(cancelOrderLinesInput, input, (request) => cancelOrderLines(scope, request)),
      ),
    requestReturn: (_root, { input }, scope) =>
      payload(
        'return',
        withInput(requestReturnInput, input, (parsed) => requestReturn(scope, parsed)),
      ),
    receiveReturn: (_root, { input }, scope) =>
      payload(
        'return',
        withInput(receiveReturnInput, input, (parsed) => receiveReturn(scope, parsed)),
      ),
    rejectReturn: (_root, { input }, scope) =>
      payload(
        'return',
        withInput(rejectReturnInput, input, (parsed) => rejectReturn(scope, parsed)),
      ),
    eraseGuest: (_root, { input }, scope) =>
      payload(
        'erasure',
        withInput(eraseGuestInput, input, (parsed) => eraseGuest(scope, parsed)),
      ),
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
    __resolveReference: ({ id }, scope) =>
      withInput(orderArguments, { id }, (parsed) => viewOrder(scope, parsed)),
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
