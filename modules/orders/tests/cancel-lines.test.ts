import { randomUUID } from 'node:crypto';
import { afterEach, describe, expect, it } from '@jest/globals';
import { commerceModules as modules } from '#app/modules.ts';
import { audit } from '#ops/audit/audit.ts';
import { Unavailable } from '#platform/kernel/errors.ts';
import { mutationOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { mailTo } from '#tests/support/mailbox.ts';
import {
  ADDRESS,
  addBatch,
  availableStock,
  orderReaches,
  placeOrder,
  readOrder,
  shipmentOf,
  stockVariant,
  usd,
} from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { createCoupon, many, MONEY, PAYMENT, sagaSettles } from './fixtures.ts';

/** The next call of each of these operations takes effect, and its answer is lost. */
const losing = new Set();

function withLostAnswers(module) {
  const handlers = Object.entries(module.handlers).map(([name, handle]) => [
    name,
    async (...call) => {
      const answer = await handle(...call);
      if (losing.delete(`${module.name}.${name}`)) throw new Unavailable('The module');
      return answer;
    },
  ]);
  return { ...module, handlers: Object.fromEntries(handlers) };
}

const store = useStore({ modules: modules.map(withLostAnswers) });
afterEach(() => losing.clear());

const ORDER = `status lines { quantity cancelledQuantity } ${PAYMENT}`;
const linesOf = (variant, quantity) => [{ variantId: variant.id, quantity }];

async function paidOrder({ units = 5, price = '10.00', stock = 10, ...overrides } = {}) {
  const variant = await stockVariant(store, { price, stock });
  const order = await placeOrder(store.guest, [[variant, units]], overrides);
  return { ...order, variant, shipmentId: await shipmentOf(store, order) };
}

function dispatch({ shipmentId, variant }, units?, overrides = {}) {
  const lines = units && linesOf(variant, units);
  return store.staff.attempt('dispatchShipment', { id: shipmentId, lines, ...overrides });
}

function inputFor({ id, variant }, units?, idempotencyKey = randomUUID()) {
  return { orderId: id, lines: units && linesOf(variant, units), idempotencyKey };
}

function cancelLines(...request) {
  return store.staff.attempt('cancelOrderLines', inputFor(...request), `order { ${ORDER} }`);
}

function refund(order, amount) {
  const input = { orderId: order.id, amount: usd(amount), idempotencyKey: randomUUID() };
  return store.staff.mutate('refundOrder', input);
}

async function violations(patienceMs) {
  const found = [];
  await audit(store.runtime, { patienceMs, report: (violation) => void found.push(violation) });
  return found;
}

describe('cancelling the lines of an order', () => {
  it('refunds and frees a rest that never comes, and the order completes', async () => {
    const order = await paidOrder({ email: 'rest@example.com' });
    await dispatch(order, 3);

    expect((await cancelLines(order)).order).toEqual({
      status: 'SHIPPED',
      lines: [{ quantity: 5, cancelledQuantity: 2 }],
      payment: { captured: usd('50.00'), refunded: usd('20.00') },
    });
    expect(await availableStock(store, order.variant)).toBe(7);
    expect((await mailTo(store, 'rest@example.com', 'ORDER_LINES_CANCELLED')).text).toContain(
      '2 × Test Product',
    );

    await store.staff.mutate('deliverShipment', { id: order.shipmentId });
    expect(
      await orderReaches(store.guest, order, 'DELIVERED', 'shipments { status }'),
    ).toMatchObject({
      shipments: [{ status: 'DELIVERED' }, { status: 'CANCELLED' }],
    });
  });

  it('refunds nothing for a rest that staff say they have refunded', async () => {
    const order = await paidOrder();
    await dispatch(order, 3);
    await refund(order, '20.00');

    const input = { ...inputFor(order), refund: false };
    const answer = await store.staff.mutate('cancelOrderLines', input, `order { ${ORDER} }`);

    expect(answer.order).toMatchObject({ status: 'SHIPPED', payment: { refunded: usd('20.00') } });
    expect(await availableStock(store, order.variant)).toBe(7);
  });

  it('refuses to refund nothing where the whole order would be cancelled and refunded', async () => {
    const order = await paidOrder();
    const cancel = (more) =>
      store.staff.attempt('cancelOrderLines', { ...inputFor(order), refund: false, ...more });
    const units = (quantity) => ({ lines: [{ variantId: order.variant.id, quantity }] });

    expect((await cancel()).errors).toMatchObject([{ code: 'INVALID_INPUT', field: ['refund'] }]);
    expect((await cancel(units(2))).errors).toEqual([]);
    expect((await cancel(units(3))).errors).toMatchObject([{ field: ['refund'] }]);

    await dispatch(order, 3);
    await orderReaches(store.staff, order, 'SHIPPED');
  });

  it('delivers an order whose other parcels have all arrived', async () => {
    const order = await paidOrder();
    await dispatch(order, 3);
    await store.staff.mutate('deliverShipment', { id: order.shipmentId });

    expect((await cancelLines(order)).order.status).toBe('DELIVERED');
  });

  it('stops units that wait for stock from taking it when it comes', async () => {
    const order = await paidOrder({ stock: 5 });
    await store.staff.mutate('changeStockBatch', { reference: order.variant.batch, quantity: 3 });
    await dispatch(order, 3);

    await cancelLines(order);
    await addBatch(store, order.variant.id, 4);

    expect(await availableStock(store, order.variant)).toBe(4);
  });

  it('leaves the other units to be sent, and lets only those be returned', async () => {
    await store.staff.mutate('setTaxRate', { country: 'FR', percent: '20' });
    const order = await paidOrder({
      units: 3,
      price: '3.33',
      couponCode: await createCoupon(store),
      shippingAddress: { ...ADDRESS, country: 'FR' },
    });
    const giveBack = (units) =>
      store.staff.attempt(
        'requestReturn',
        { orderId: order.id, lines: linesOf(order.variant, units) },
        'return { id }',
      );

    expect((await cancelLines(order, 1)).order.status).toBe('PAID');
    await dispatch(order);
    await orderReaches(store.staff, order, 'SHIPPED');

    expect((await giveBack(3)).errors).toMatchObject([{ code: 'RETURN_TOO_LARGE' }]);
    await store.staff.mutate('receiveReturn', (await giveBack(2)).return);

    const selection = `${PAYMENT} cancellations { refunded ${MONEY} refundTax ${MONEY} }`;
    await eventually(async () => {
      expect(await readOrder(store.guest, order, selection)).toEqual({
        payment: { captured: usd('10.79'), refunded: usd('10.79') },
        cancellations: [{ refunded: usd('3.59'), refundTax: usd('0.59') }],
      });
    });
  });

  it('cancels the order itself when nothing has left and nothing is left', async () => {
    const order = await paidOrder();
    await cancelLines(order, 2);

    expect((await cancelLines(order, 3)).order.status).toBe('CANCELLED');
    expect((await sagaSettles(store, order, PAYMENT)).payment.refunded).toEqual(usd('50.00'));
    expect(await availableStock(store, order.variant)).toBe(10);
  });

  it('ends an unpaid order whole, and refuses to cut it', async () => {
    const variant = await stockVariant(store, { stock: 2 });
    const placed = await placeOrder(store.guest, [[variant, 2]], {
      paymentToken: 'test_requires_action',
    });
    const order = { ...placed, variant };
    await orderReaches(store.staff, order, 'CONFIRMED');

    expect((await cancelLines(order, 1)).errors).toMatchObject([{ code: 'ORDER_NOT_CANCELLABLE' }]);
    expect((await cancelLines(order)).order.status).toBe('CANCELLED');
    await sagaSettles(store, order);
    expect(await availableStock(store, variant)).toBe(2);
  });

  it('happens once for a key, however often and at once it is sent', async () => {
    const order = await paidOrder();

    const answers = await many(4, () => cancelLines(order, 2, 'key'));

    expect(answers.flatMap(({ errors }) => errors)).toEqual([]);
    expect((await cancelLines(order, 2, 'key')).order).toMatchObject({
      lines: [{ cancelledQuantity: 2 }],
      payment: { refunded: usd('20.00') },
    });
    expect((await cancelLines(order, 1, 'key')).errors).toMatchObject([
      { code: 'IDEMPOTENCY_KEY_REUSED', field: ['idempotencyKey'] },
    ]);
  });

  it('refuses what cannot be cancelled, names the field, and leaves the key free', async () => {
    const order = await paidOrder();
    await dispatch(order, 3);
    const errorsOf = async (...request) => (await cancelLines(...request)).errors;

    expect(await errorsOf(order, 3, 'key')).toEqual([
      {
        code: 'CANCELLATION_TOO_LARGE',
        message: 'Of this line, only 2 can be cancelled. The rest has left, or is cancelled.',
        field: ['lines', '0', 'quantity'],
      },
    ]);
    expect(await errorsOf({ ...order, variant: { id: randomUUID() } }, 1)).toMatchObject([
      { code: 'LINE_NOT_FOUND', field: ['lines', '0', 'variantId'] },
    ]);
    expect(await errorsOf({ id: randomUUID() })).toMatchObject([{ code: 'ORDER_NOT_FOUND' }]);
    expect(await errorsOf(order, 2, 'key')).toEqual([]);
    expect(await errorsOf(order)).toMatchObject([{ code: 'ORDER_NOT_CANCELLABLE' }]);
  });

  it('and dispatching at once give each unit to exactly one of them', async () => {
    const orders = await many(6, () => paidOrder());

    await Promise.all(orders.flatMap((order) => [dispatch(order, 3), cancelLines(order)]));

    for (const order of orders) {
      await orderReaches(store.staff, order, ['SHIPPED', 'CANCELLED']);
      const { status, payment } = await sagaSettles(store, order, PAYMENT);
      const stock = await availableStock(store, order.variant);

      expect([payment.refunded.amount, stock]).toEqual(
        status === 'SHIPPED' ? ['20.00', 7] : ['50.00', 10],
      );
    }
  });

  it('finishes by itself, once, when the answer to any of its steps is lost', async () => {
    const orders = [];
    for (const step of ['shipments.cancelLines', 'inventory.releaseLines', 'payments.refund']) {
      const order = await paidOrder();
      losing.add(step);
      await store.staff.send(mutationOf('cancelOrderLines'), { input: inputFor(order, 2) });
      orders.push(order);
    }
    expect([...losing]).toEqual([]);

    for (const order of orders) {
      await eventually(async () => {
        const found = await readOrder(
          store.staff,
          order,
          `${PAYMENT} cancellations { refunded ${MONEY} }`,
        );
        expect(found).toMatchObject({
          cancellations: [{ refunded: usd('20.00') }],
          payment: { refunded: usd('20.00') },
        });
      });
      expect(await availableStock(store, order.variant)).toBe(7);
    }
  });

  it('leaves a store that adds up', async () => {
    expect(await violations(15_000)).toEqual([]);
  });
});

describe('an order that is refunded in full', () => {
  it('is not dispatched, unless staff say that they mean it', async () => {
    const order = await paidOrder();
    await refund(order, '50.00');

    expect((await dispatch(order)).errors).toMatchObject([{ code: 'ORDER_REFUNDED' }]);
    expect(await readOrder(store.staff, order, 'shipments { status holds }')).toEqual({
      shipments: [{ status: 'PREPARED', holds: ['REFUNDED'] }],
    });
    expect((await dispatch(order, undefined, { evenIfDisputed: true })).errors).toHaveLength(1);
    expect((await dispatch(order, undefined, { evenIfRefunded: true })).errors).toEqual([]);
  });

  it('is told from one that is refunded in part, or was free', async () => {
    const [partly, free] = await Promise.all([paidOrder(), paidOrder({ price: '0.00' })]);
    await refund(partly, '49.99');

    expect((await dispatch(partly)).errors).toEqual([]);
    expect((await dispatch(free)).errors).toEqual([]);
  });

  it('shows in the audit until its stock is freed, which refunds nothing more', async () => {
    const order = await paidOrder();
    await dispatch(order, 1);
    await refund(order, '50.00');

    await eventually(async () => {
      expect(await violations(30)).toEqual([
        {
          check: 'refunded-stock',
          subject: `order ${order.id}`,
          problem: expect.stringContaining('still holds 4'),
        },
      ]);
    });

    expect((await cancelLines(order)).order.payment.refunded).toEqual(usd('50.00'));
    expect(await violations(15_000)).toEqual([]);
  });
});
