import { expect } from '@jest/globals';
import { eventually } from '#tests/support/eventually.ts';
import { sendEvent } from '#tests/support/fake-stripe.ts';
import { orderReaches, readOrder, shipmentOf } from '#tests/support/shop.ts';
import { ADDRESSES, usd } from './shop.ts';

/** The table to which each step of the saga, and its compensation, writes. */
const TABLE_OF_STEP = {
  stock: 'inventory.orders',
  coupon: 'pricing.redemptions',
  payment: 'payments.payments',
  shipment: 'shipments.consignments',
};

/** Places orders on one process. Each is noted in `store.orders`, with the status that it must reach. */
export function salesOn(store, shop) {
  const { guest, staff, repeatable, orders } = store;

  async function place(name, ends, { buyer = guest, lines = [[shop.small, 1]], ...details } = {}) {
    const items = lines.map(([{ id }, quantity]) => ({ variantId: id, quantity }));
    const { cart } = await buyer.mutate('createCart', { lines: items }, 'cart { id }');
    const input = {
      cartId: cart.id,
      idempotencyKey: name,
      email: buyer.email ?? `Guest.${orders.length}@Example.com`,
      shippingAddress: ADDRESSES.coded,
      shippingMethodId: shop.methodId,
      paymentToken: 'test_approve',
      ...details,
    };
    const { order, secret } = await repeatable(buyer, 'placeOrder', input, 'order { id } secret');

    const placed = { name, ends, id: order.id, secret, token: buyer.token };
    orders.push(placed);
    return placed;
  }

  function sagaIs(order, saga) {
    return eventually(async () =>
      expect(await readOrder(staff, order, 'saga { runner state nextStep }')).toMatchObject({
        saga,
      }),
    );
  }

  /** Places an order, and waits for its saga to settle or to wait for the buyer. */
  async function sell(name, ends, details = {}) {
    const order = await place(name, ends, details);
    const waits = [null, 'test_requires_action'].includes(details.paymentToken);
    await sagaIs(order, { state: waits ? 'WAITING' : 'SETTLED' });
    return order;
  }

  async function dispatch(order, lines?) {
    const tracking = {
      carrier: 'Post',
      trackingNumber: 'RR1',
      trackingUrl: 'https://post.example/1',
    };
    const id = await shipmentOf(store, order);
    await staff.mutate('dispatchShipment', { id, lines, ...tracking });
    return id;
  }

  async function deliver(order) {
    await staff.mutate('deliverShipment', { id: await dispatch(order) });
    await orderReaches(staff, order, 'DELIVERED');
    return order;
  }

  function refund({ id }, idempotencyKey, details = {}) {
    const input = { orderId: id, amount: usd('1.00'), idempotencyKey, ...details };
    return repeatable(staff, 'refundOrder', input, 'payment { refunded { amount } }');
  }

  async function askToReturn({ id, secret }, { buyer = guest, ...details } = {}) {
    const lines = [{ variantId: shop.small.id, quantity: 1 }];
    const input = { orderId: id, secret, lines, reason: 'Too small', ...details };
    return (await buyer.mutate('requestReturn', input, 'return { id }')).return;
  }

  const cancel = ({ id, secret }) => guest.send(CANCEL, { input: { id, secret } });

  return { ...store, shop, place, sagaIs, sell, dispatch, deliver, refund, askToReturn, cancel };
}

/** It fails while `shipments` is down, and the saga then goes on with it. */
const CANCEL =
  'mutation ($input: CancelOrderInput!) { cancelOrder(input: $input) { errors { code } } }';

/** Orders at Stripe, which is left down with a refund and a charge under way. */
export async function sellThroughStripe(sales, stripe) {
  const { staff, sell, place, refund } = sales;
  const card = { paymentToken: 'pm_card_visa' };

  const paid = await sell('paid at Stripe', 'PAID', card);
  await refund(paid, 'fails later');
  const failed = Object.assign(stripe.refundsOf(paid.id)[0], { status: 'failed' });
  expect((await sendEvent(sales, 'refund.failed', failed)).status).toBe(200);

  const waiting = await sell('waiting for its buyer at Stripe', 'PAID', { paymentToken: null });
  await sell('abandoned at Stripe', 'PAYMENT_FAILED', { paymentToken: null });
  const refunded = await sell('with a refund that Stripe has yet to get', 'PAID', card);

  stripe.intercept(/^POST \/v1\/payment_intents$/, (perform) => {
    perform();
    stripe.isDown = true;
  });
  await place("whose intent's id was lost", 'PAID', card);
  await eventually(() => expect(stripe.isDown).toBe(true));
  await refund(refunded, 'waits for Stripe');

  await eventually(async () => {
    const { deadLetters } = await staff.query('{ deadLetters { nodes { type } } }');
    expect(deadLetters.nodes).toContainEqual({ type: 'payments.RefundFailed' });
  });
  return waiting;
}

/** Orders with nothing under way, in every status and with all that can follow a sale. */
export async function sellToTheEnd(sales, customer) {
  const { staff, shop, sell, dispatch, deliver, refund, askToReturn, cancel } = sales;
  const { small, book, lamp, voucher } = shop;

  for (const [kind, shippingAddress] of Object.entries(ADDRESSES)) {
    await sell(`to a ${kind} address`, 'PAID', { shippingAddress });
  }
  await sell('with an expected total', 'PAID', { expectedTotal: usd('16.43') });
  await sell('with free shipping', 'PAID', { couponCode: 'carried' });
  await sell('of untracked and incoming goods', 'PAID', {
    lines: [
      [voucher, 1],
      [lamp, 2],
    ],
  });
  await sell('out of stock', 'REJECTED', { lines: [[lamp, 4]] });
  await sell('short of a batch that shrank', 'PAID', { lines: [[lamp, 3]] });
  await staff.mutate('changeStockBatch', { reference: 'lamps', quantity: 3 });

  await sell("with a guest's one use of a coupon", 'PAID', ONCE_AS_GUEST);
  await sell("with a customer's one use of a coupon", 'PAID', {
    buyer: customer,
    couponCode: 'ONCE',
  });
  const onCredit = { buyer: customer, useStoreCredit: true, lines: [[book, 2]] };
  await sell('declined', 'PAYMENT_FAILED', { ...onCredit, paymentToken: 'test_decline' });
  const partlyOnCredit = await sell('partly on credit', 'PAID', onCredit);
  await refund(partlyOnCredit, 'to the card');
  await refund(partlyOnCredit, 'to credit', { toStoreCredit: true });

  const refunded = await sell('refunded in full', 'PAID');
  await refund(refunded, 'all', { amount: usd('16.43') });
  await cancel(await sell('cancelled', 'CANCELLED', { couponCode: 'TENTH' }));
  await dispatch(await sell('shipped', 'SHIPPED'));

  const five = { lines: [[small, 5]] };
  const partlyShipped = await sell('partly shipped', 'PAID', five);
  await dispatch(partlyShipped, [{ variantId: small.id, quantity: 3 }]);

  const returned = await deliver(await sell('returned', 'DELIVERED', { ...five, buyer: customer }));
  const ask = (details) => askToReturn(returned, { buyer: customer, ...details });
  await staff.mutate('receiveReturn', { ...(await ask()), refundShipping: true });
  await staff.mutate('receiveReturn', {
    ...(await ask({ refundTo: 'STORE_CREDIT' })),
    unfit: [{ variantId: small.id, quantity: 1 }],
  });
  await staff.mutate('rejectReturn', { ...(await ask()), note: 'It was used' });
  const deadEnds = [
    { ...refunded, ends: 'CANCELLED' },
    { ...partlyShipped, ends: 'SHIPPED' },
  ];
  return { openReturn: await ask(), deadEnds };
}

export const ONCE_AS_GUEST = { email: 'thrifty@example.com', couponCode: 'ONCE' };

/** A customer and a guest who bought, and were erased. Neither request can be repeated. */
export async function sellAndErase(sales) {
  const { staff, signUp, sell, deliver, requests } = sales;
  const known = requests.length;

  const buyer = await signUp();
  const ofCustomer = await sell('of an erased customer', 'DELIVERED', { buyer });
  await deliver(Object.assign(ofCustomer, { token: staff.token }));
  await staff.mutate('deleteCustomer', { id: buyer.id });

  const email = 'erased@example.com';
  const ofGuest = await sell('of an erased guest', 'DELIVERED', { email, couponCode: 'ONCE' });
  await deliver(Object.assign(ofGuest, { token: staff.token }));
  await staff.mutate('eraseGuest', { email });

  requests.length = known;
}

/** Sagas of one runner, stopped before each step and each compensation, or waiting for the buyer. */
export async function stopSagas(sales, outages, runner) {
  const { place, sell, cancel, sagaIs } = sales;
  const details = { couponCode: 'TENTH', shippingAddress: ADDRESSES.british };

  for (const [step, table] of Object.entries(TABLE_OF_STEP)) {
    const letSagasBegin = await outages.begin(TABLE_OF_STEP.stock);
    const running = await place(`before ${step}, on ${runner}`, 'PAID', details);
    await outages.begin(table, running.id);
    await letSagasBegin();
    await sagaIs(running, { runner, state: 'RUNNING', nextStep: step });

    const undoing = await sell(`before undoing ${step}, on ${runner}`, 'CANCELLED', details);
    await outages.begin(table, undoing.id);
    await cancel(undoing);
    await sagaIs(undoing, { runner, state: 'UNDOING', nextStep: step });
  }

  const waiting = { ...details, paymentToken: 'test_requires_action' };
  // A workflow's timer runs in Temporal, where no test can bring it forward.
  if (runner === 'inbox') await sell('abandoned by its buyer', 'PAYMENT_FAILED', waiting);
  return sell(`waiting for its buyer, on ${runner}`, 'PAID', waiting);
}

/** A dispatch, a return's refund and a plain refund, each stopped halfway. */
export async function stopAfterSales(sales, outages) {
  const { staff, sell, deliver, askToReturn, refund, dispatch } = sales;

  const leaving = await sell('being dispatched', 'SHIPPED');
  await outages.begin('inventory.dispatches', leaving.id);
  await expect(dispatch(leaving)).rejects.toThrow('SERVICE_UNAVAILABLE');

  const returning = await deliver(await sell('being returned', 'DELIVERED'));
  await outages.begin('inventory.returns', returning.id);
  await staff.mutate('receiveReturn', await askToReturn(returning));

  const refunding = await sell('being refunded', 'PAID');
  await outages.begin('payments.test_provider_refunds', refunding.id);
  await refund(refunding, 'under way');
}

/** Returns what to do once nothing relays events: each of these leaves some in an outbox. */
export async function prepareLastSales(sales) {
  const { signUp, sell, dispatch } = sales;
  const refunded = await sell('refunded at the last', 'PAID');
  const leaving = await sell('dispatched at the last', 'SHIPPED');
  const arriving = await dispatch(await sell('delivered at the last', 'DELIVERED'));
  const leaver = await signUp();

  return async ({ guest, staff, shop, signUp, place, refund, dispatch }) => {
    await place('not yet begun', 'PAID');
    await refund(refunded, 'last');
    await dispatch(leaving);
    await staff.mutate('deliverShipment', { id: arriving });
    await staff.mutate('updateVariant', { id: shop.large.id, name: 'Big' });
    await staff.mutate('changeStockBatch', { reference: 'large', quantity: 400 });
    await staff.mutate('deleteCustomer', { id: leaver.id });

    const { email } = await signUp({ email: 'latest@example.com' });
    await guest.mutate('requestPasswordReset', { email });
    return [
      { to: email, kind: 'VERIFY_EMAIL' },
      { to: email, kind: 'RESET_PASSWORD' },
    ];
  };
}
