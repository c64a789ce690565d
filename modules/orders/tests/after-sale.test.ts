import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { PASSWORD } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import {
  ADDRESS,
  availableStock,
  fillCart,
  orderReaches,
  placeOrder,
  readOrder,
  shipmentOf,
  stockVariant,
  usd,
} from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { createCoupon, MONEY, PAYMENT, sagaSettles, shippedOrder, TOTALS } from './fixtures.ts';

const store = useStore();

function requestReturn(buyer, { id, secret }, variant, quantity, details = {}) {
  const lines = [{ variantId: variant.id, quantity }];
  return buyer.attempt(
    'requestReturn',
    { orderId: id, secret, lines, ...details },
    'return { id }',
  );
}

/** Receives a return, and waits for its refund. */
async function receive(order, { return: { id } }, receipt = {}) {
  await store.staff.mutate('receiveReturn', { id, ...receipt });

  return eventually(async () => {
    const { returns } = await readOrder(
      store.staff,
      order,
      `returns { id status refundDue ${MONEY} refundTax ${MONEY} refunded ${MONEY} }`,
    );
    const found = returns.find((each) => each.id === id);
    expect(found.status).toBe('REFUNDED');
    return found;
  });
}

/** Makes a waiting job due now, instead of in a minute or an hour. */
function hurry(listener) {
  return store.database.query(
    `update orders.inbox set run_at = now() where listener = $1 and status = 'pending'`,
    [listener],
  );
}

describe('a return', () => {
  it('refunds its share of discount and tax, and restocks only what is fit', async () => {
    await store.staff.mutate('setTaxRate', { country: 'FR', percent: '20' });
    const variant = await stockVariant(store, { price: '3.33', stock: 3 });
    const order = await shippedOrder(store, store.guest, [[variant, 3]], {
      couponCode: await createCoupon(store),
      shippingAddress: { ...ADDRESS, country: 'FR' },
    });

    const first = await receive(order, await requestReturn(store.guest, order, variant, 1));
    const second = await receive(order, await requestReturn(store.guest, order, variant, 2), {
      unfit: [{ variantId: variant.id, quantity: 1 }],
    });

    expect(first).toMatchObject({ refunded: usd('3.59'), refundTax: usd('0.59') });
    expect(second).toMatchObject({ refunded: usd('7.20'), refundTax: usd('1.21') });
    expect(await readOrder(store.staff, order, `tax ${MONEY} ${PAYMENT}`)).toEqual({
      tax: usd('1.80'),
      payment: { captured: usd('10.79'), refunded: usd('10.79') },
    });
    expect(await availableStock(store, variant)).toBe(2);
  });

  it('cannot take more than was bought, also when asked for twice at once', async () => {
    const variant = await stockVariant(store);
    const order = await shippedOrder(store, store.guest, [[variant, 3]]);

    const answers = await Promise.all(
      [2, 2].map((units) => requestReturn(store.guest, order, variant, units)),
    );
    expect(answers.flatMap(({ errors }) => errors)).toMatchObject([
      { code: 'RETURN_TOO_LARGE', field: ['lines', '0', 'quantity'] },
    ]);

    const { errors } = await requestReturn(store.guest, order, { id: randomUUID() }, 1);
    expect(errors).toMatchObject([{ code: 'LINE_NOT_FOUND' }]);
  });

  it('is received once when two members of staff do so at once', async () => {
    const variant = await stockVariant(store);
    const order = await shippedOrder(store, store.guest, [[variant, 2]]);
    const { id } = (await requestReturn(store.guest, order, variant, 1)).return;

    const answers = await Promise.all(
      [id, id].map((id) => store.staff.attempt('receiveReturn', { id })),
    );
    expect(answers.flatMap(({ errors }) => errors)).toMatchObject([{ code: 'RETURN_CLOSED' }]);
  });

  it('can be asked for again once it is rejected', async () => {
    const variant = await stockVariant(store);
    const order = await shippedOrder(store, store.guest, [[variant, 1]]);
    const { id } = (await requestReturn(store.guest, order, variant, 1)).return;

    await store.staff.mutate('rejectReturn', { id, note: 'Worn' });
    const { returns } = await store.staff.query(
      '{ returns(status: REJECTED) { nodes { note order { id } } } }',
    );

    expect(returns.nodes).toEqual([{ note: 'Worn', order: { id: order.id } }]);
    expect((await store.staff.attempt('receiveReturn', { id })).errors).toMatchObject([
      { code: 'RETURN_CLOSED' },
    ]);
    expect((await requestReturn(store.guest, order, variant, 1)).errors).toEqual([]);
  });

  it('is refused before the order has shipped', async () => {
    const variant = await stockVariant(store);
    const order = await placeOrder(store.guest, [[variant, 1]]);

    expect((await requestReturn(store.guest, order, variant, 1)).errors).toMatchObject([
      { code: 'ORDER_NOT_RETURNABLE' },
    ]);
  });

  it('gives back only what staff have not refunded already', async () => {
    const variant = await stockVariant(store);
    const order = await shippedOrder(store, store.guest, [[variant, 1]]);
    await store.staff.mutate('refundOrder', {
      orderId: order.id,
      amount: usd('4.00'),
      idempotencyKey: randomUUID(),
    });

    const refunded = await receive(order, await requestReturn(store.guest, order, variant, 1));
    expect(refunded).toMatchObject({ refundDue: usd('10.00'), refunded: usd('6.00') });
  });

  it('can become store credit, which pays for the next order', async () => {
    const customer = await store.signUp();
    const variant = await stockVariant(store);
    const order = await shippedOrder(store, customer, [[variant, 1]]);
    await receive(
      order,
      await requestReturn(customer, order, variant, 1, { refundTo: 'STORE_CREDIT' }),
    );

    const next = await placeOrder(customer, [[variant, 1]], {
      useStoreCredit: true,
      paymentToken: null,
    });
    expect((await sagaSettles(store, next)).status).toBe('PAID');
  });
});

describe('a partly dispatched order', () => {
  it('cannot be cancelled, and gives back only the units that have left', async () => {
    const [sent, kept] = [await stockVariant(store, { stock: 3 }), await stockVariant(store)];
    const order = await placeOrder(store.guest, [
      [sent, 3],
      [kept, 1],
    ]);
    await store.staff.mutate('dispatchShipment', {
      id: await shipmentOf(store, order),
      lines: [{ variantId: sent.id, quantity: 2 }],
    });

    const { errors } = await store.guest.attempt('cancelOrder', {
      id: order.id,
      secret: order.secret,
    });
    expect(errors).toMatchObject([{ code: 'ORDER_NOT_CANCELLABLE' }]);

    const requested = await eventually(async () => {
      const answer = await requestReturn(store.guest, order, sent, 2);
      expect(answer.errors).toEqual([]);
      return answer;
    });
    for (const variant of [sent, kept]) {
      const { errors } = await requestReturn(store.guest, order, variant, 1);
      expect(errors).toMatchObject([{ code: 'RETURN_TOO_LARGE' }]);
    }
    await receive(order, requested);
    expect(await availableStock(store, sent)).toBe(2);

    const { status, payment, shipments } = await sagaSettles(
      store,
      order,
      `${PAYMENT} shipments { id status }`,
    );
    expect(status).toBe('PAID');
    expect(payment.refunded).toEqual(usd('20.00'));

    const rest = shipments.find((shipment) => shipment.status !== 'DISPATCHED');
    await store.staff.mutate('dispatchShipment', { id: rest.id });
    await orderReaches(store.staff, order, 'SHIPPED');
    expect((await requestReturn(store.guest, order, sent, 1)).errors).toEqual([]);
  });
});

describe('the list of orders', () => {
  const LIST = `query ($first: Int, $after: String, $filter: OrderFilter) {
    orders(first: $first, after: $after, filter: $filter) { nodes { id } pageInfo { hasNextPage endCursor } }
  }`;

  async function listed(filter) {
    return (await store.staff.query(LIST, { filter })).orders.nodes.map(({ id }) => id);
  }

  function backdate(orders, placedAt) {
    return store.database.query('update orders.orders set placed_at = $1 where id = any($2)', [
      placedAt,
      orders.map(({ id }) => id),
    ]);
  }

  it('gives each of many orders of one millisecond once, one a page', async () => {
    const customer = await store.signUp();
    const variant = await stockVariant(store);
    const placed = await Promise.all(
      Array.from({ length: 7 }, () => placeOrder(customer, [[variant, 1]])),
    );
    await backdate(placed, '2020-01-01T00:00:00.123Z');

    const seen = [];
    for (let page = { hasNextPage: true, endCursor: null }; page.hasNextPage;) {
      const { orders } = await customer.query(LIST, { first: 1, after: page.endCursor });
      seen.push(...orders.nodes.map(({ id }) => id));
      page = orders.pageInfo;
    }
    expect(seen).toEqual(
      placed
        .map(({ id }) => id)
        .sort()
        .reverse(),
    );
  });

  it('is filtered by customer, status, number, email and date, and summed by day', async () => {
    const customer = await store.signUp();
    const variant = await stockVariant(store);
    const early = await placeOrder(customer, [[variant, 1]], { email: customer.email });
    const late = await placeOrder(customer, [[variant, 2]]);
    const declined = await placeOrder(customer, [[variant, 4]], { paymentToken: 'test_decline' });
    for (const order of [early, late, declined]) await sagaSettles(store, order);
    await backdate([early], '2021-03-01T10:00:00Z');
    await backdate([late, declined], '2021-03-01T23:30:00Z');

    expect(await listed({ customerId: customer.id, status: 'PAID' })).toEqual([late.id, early.id]);
    expect(await listed({ number: late.number })).toEqual([late.id]);
    expect(await listed({ email: customer.email.toUpperCase() })).toEqual([early.id]);
    expect(
      await listed({ placedFrom: '2021-03-01T10:00:00Z', placedBefore: '2021-03-01T23:30:00Z' }),
    ).toEqual([early.id]);

    const report = (timeZone) =>
      `salesByDay(from: "2021-03-01", to: "2021-03-02", timeZone: "${timeZone}") { date orderCount total ${MONEY} }`;
    expect(
      await store.staff.query(`{ utc: ${report('UTC')} berlin: ${report('Europe/Berlin')} }`),
    ).toEqual({
      utc: [{ date: '2021-03-01', orderCount: 2, total: usd('30.00') }],
      berlin: [
        { date: '2021-03-01', orderCount: 1, total: usd('10.00') },
        { date: '2021-03-02', orderCount: 1, total: usd('20.00') },
      ],
    });
  });

  it('shows refunds under the day of their order, and none of a cancelled order', async () => {
    const variant = await stockVariant(store);
    const cancelled = await placeOrder(store.guest, [[variant, 1]]);
    const shipped = await shippedOrder(store, store.guest, [[variant, 3]]);
    await sagaSettles(store, cancelled);
    await backdate([cancelled, shipped], '2019-05-01T10:00:00Z');

    await store.staff.mutate('cancelOrder', { id: cancelled.id });
    await receive(shipped, await requestReturn(store.guest, shipped, variant, 1));
    await store.staff.mutate('refundOrder', {
      orderId: shipped.id,
      amount: usd('2.50'),
      idempotencyKey: 'goodwill',
    });

    await eventually(async () => {
      const { salesByDay } = await store.staff.query(
        `{ salesByDay(from: "2019-05-01", to: "2019-05-01") { total ${MONEY} refunded ${MONEY} } }`,
      );
      expect(salesByDay).toEqual([{ total: usd('30.00'), refunded: usd('12.50') }]);
    });
  });

  it('counts a saga as stuck once it is overdue, and not while it waits for its buyer', async () => {
    const order = await placeOrder(store.guest, [[await stockVariant(store), 1]], {
      paymentToken: 'test_requires_action',
    });
    await orderReaches(store.staff, order, 'CONFIRMED');
    const pass = (time) =>
      store.database.query(
        'update orders.orders set saga_due_at = saga_due_at - $1::interval where id = $2',
        [time, order.id],
      );

    await pass('29 minutes');
    expect(await store.staff.query('{ stuckOrderCount }')).toEqual({ stuckOrderCount: 0 });

    await pass('3 minutes');
    expect(await store.staff.query('{ stuckOrderCount }')).toEqual({ stuckOrderCount: 1 });
    expect(await listed({ stuck: true })).toEqual([order.id]);
  });
});

it('goes on with a payment that the buyer completed just before the deadline', async () => {
  const order = await placeOrder(store.guest, [[await stockVariant(store), 1]], {
    paymentToken: 'test_requires_action',
  });
  await orderReaches(store.staff, order, 'CONFIRMED');

  await store.database.query(
    `update payments.test_provider_charges set state = 'captured' where order_id = $1`,
    [order.id],
  );
  await store.database.query(
    `update orders.inbox set run_at = now() where type = 'orders.ExpirePayment' and payload->>'orderId' = $1`,
    [order.id],
  );

  const { status, saga } = await sagaSettles(store, order);
  expect(status).toBe('PAID');
  expect(saga.timeline.map(({ outcome }) => outcome)).toEqual([
    'placed',
    'allocated',
    'requires_action',
    'captured',
    'prepared',
  ]);
});

describe('deleting an account', () => {
  const erased = (order) =>
    eventually(async () => {
      const found = await readOrder(store.staff, order, 'email shippingAddress { name }');
      expect(found).toEqual({ email: null, shippingAddress: null });
    });

  it('erases who the buyer was, and keeps the books', async () => {
    const customer = await store.signUp();
    const variant = await stockVariant(store);
    const order = await shippedOrder(store, customer, [[variant, 2]]);
    await requestReturn(customer, order, variant, 1, { reason: 'Too small for Test Buyer' });
    const books = `number status lines { name quantity } ${TOTALS}`;
    const before = await readOrder(store.staff, order, books);

    await customer.mutate('deleteAccount', { password: PASSWORD });
    await erased(order);

    const rows = await store.database.query(
      `select orders::text from orders.orders where id = $1
       union all select returns::text from orders.returns where order_id = $1
       union all select carts::text from orders.carts where customer_id = $2`,
      [order.id, customer.id],
    );
    expect(rows).toHaveLength(2);
    expect(JSON.stringify(rows)).not.toMatch(/Test Buyer|example|test_approve/i);
    expect(await readOrder(store.staff, order, books)).toEqual(before);
  });

  it('erases an order that is under way once it has settled', async () => {
    const customer = await store.signUp();
    const variant = await stockVariant(store);
    const paid = await placeOrder(customer, [[variant, 1]]);
    const waiting = await placeOrder(customer, [[variant, 1]], {
      paymentToken: 'test_requires_action',
    });
    await sagaSettles(store, paid);

    await customer.mutate('deleteAccount', { password: PASSWORD });
    await erased(paid);
    expect((await readOrder(store.staff, waiting, 'email')).email).not.toBeNull();

    await store.staff.mutate('cancelOrder', { id: waiting.id });
    await sagaSettles(store, waiting);
    await hurry('erasure');
    await erased(waiting);
  });
});

it("erases a guest's finished orders, and no open order or customer's order", async () => {
  const email = `${randomUUID()}@example.com`;
  const variant = await stockVariant(store);
  const finished = await shippedOrder(store, store.guest, [[variant, 1]], { email });
  const ofCustomer = await shippedOrder(store, await store.signUp(), [[variant, 1]], { email });
  const open = await placeOrder(store.guest, [[variant, 1]], { email });
  await requestReturn(store.guest, finished, variant, 1, { reason: 'Too small for Test Buyer' });
  await sagaSettles(store, open);

  const erase = (email) =>
    store.staff.attempt('eraseGuest', { email }, 'erasure { erasedOrderCount openOrderCount }');
  expect((await erase('nobody')).errors).toMatchObject([
    { code: 'INVALID_INPUT', field: ['email'] },
  ]);
  expect((await erase(email.toUpperCase())).erasure).toEqual({
    erasedOrderCount: 1,
    openOrderCount: 1,
  });

  const personal =
    'email shippingAddress { name } returns { reason } shipments { address { name } }';
  await eventually(async () => {
    expect(await readOrder(store.staff, finished, personal)).toEqual({
      email: null,
      shippingAddress: null,
      returns: [{ reason: null }],
      shipments: [{ address: null }],
    });
  });
  for (const order of [open, ofCustomer]) {
    expect(await readOrder(store.staff, order, personal)).toMatchObject({
      email,
      shipments: [{ address: { name: ADDRESS.name } }],
    });
  }
});

it('prunes the carts that nobody has changed for 30 days', async () => {
  const [abandoned, revisited] = [await fillCart(store.guest, []), await fillCart(store.guest, [])];
  await store.database.query(
    `update orders.carts set updated_at = now() - interval '31 days' where id = any($1)`,
    [[abandoned, revisited]],
  );
  await store.guest.mutate('updateCart', { cartId: revisited, couponCode: 'ANY' });
  await hurry('prune-carts');

  await eventually(async () => {
    const carts = await store.guest.query(
      `{ abandoned: cart(id: "${abandoned}") { id } revisited: cart(id: "${revisited}") { id } }`,
    );
    expect(carts).toEqual({ abandoned: null, revisited: { id: revisited } });
  });
});
