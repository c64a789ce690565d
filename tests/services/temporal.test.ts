import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { behaviourSuite } from '#tests/behaviour/suite.ts';
import { mutationOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import {
  ADDRESS,
  availableStock,
  checkoutInput,
  fillCart,
  orderReaches,
  readOrder,
  stockVariant,
} from '#tests/support/shop.ts';
import { startStore } from '#tests/support/store.ts';
import { place, startTopology } from '#tests/support/topologies.ts';
import { record } from './temporal-recording.ts';
import {
  buyerActs,
  cancel,
  eventsOf,
  finishes,
  historyOf,
  inputOf,
  movesOf,
  orderOne,
  timerIsSet,
  useTemporal,
  waitingOrder,
  workflowOf,
} from './temporal-support.ts';

const temporal = useTemporal();

function useStoreOnTemporal(env = {}, start = startStore) {
  const store = {};
  beforeAll(async () => {
    Object.assign(store, await start({ env: { ...temporal.newStoreSettings(), ...env } }));
  });
  afterAll(() => store.stop?.());
  return store;
}

const signalledFacts = (history) =>
  eventsOf(history, 'workflowExecutionSignaled').map((signal) => inputOf(signal).at(-1).fact);

/** Every payload of a history, as text. */
function payloadsIn(value) {
  if (ArrayBuffer.isView(value)) return [Buffer.from(value).toString()];
  return typeof value === 'object' && value ? Object.values(value).flatMap(payloadsIn) : [];
}

describe('a store on Temporal', () => {
  const store = useStoreOnTemporal();

  behaviourSuite(store);

  it('runs one workflow for an order, however often its checkout and its job are repeated', async () => {
    const input = checkoutInput(await fillCart(store.guest, [[await stockVariant(store), 1]]));
    const checkOut = () => store.guest.mutate('placeOrder', input, 'order { id }');
    const [{ order }] = await Promise.all([checkOut(), checkOut(), checkOut()]);

    async function repeatJob() {
      const rows = `where listener = 'saga' and key = '${order.id}'`;
      await store.database.query(
        `update orders.inbox set status = 'pending', run_at = now() ${rows}`,
      );
      await eventually(async () => {
        const left = `select 1 from orders.inbox ${rows} and status <> 'done'`;
        expect(await store.database.query(left)).toEqual([]);
      });
    }

    await repeatJob();
    const history = await historyOf(temporal, order);
    const { runId } = await workflowOf(temporal, order).describe();
    await repeatJob();

    expect(await finishes(store, order, 'PAID')).toBe('temporal');
    expect(movesOf(history)).toEqual(['run stock', 'run payment', 'run shipment']);
    expect((await workflowOf(temporal, order).describe()).runId).toBe(runId);
    await record('paid', history);
  });

  it("hears of the buyer's payment by a signal", async () => {
    const order = await waitingOrder(store);
    await timerIsSet(temporal, order);
    await buyerActs(store, order);

    const history = await historyOf(temporal, order);
    expect(signalledFacts(history)).toEqual(['payment.captured']);
    expect(movesOf(history)).toEqual(['run stock', 'run payment', 'run shipment']);
    await finishes(store, order, 'PAID');
    await record('paid-after-a-wait', history);
  });

  it('hears of a decline by a signal, and keeps nothing about the buyer', async () => {
    const order = await waitingOrder(store);
    await timerIsSet(temporal, order);
    await buyerActs(store, order, 'failed');

    const history = await historyOf(temporal, order);
    expect(signalledFacts(history)[0]).toBe('payment.declined');
    expect(movesOf(history).slice(2)).toEqual(['undo payment', 'undo stock']);

    const { failure } = await readOrder(store.staff, order, 'failure { message }');
    expect(failure.message).toContain('Test Buyer has no funds.');

    const kept = payloadsIn(history).join('\n');
    expect(kept).toContain(order.id);
    for (const text of ['example.com', ADDRESS.name, ADDRESS.street, 'test_requires_action']) {
      expect(kept).not.toContain(text);
    }
    await record('declined-after-a-wait', history);
  });

  it('gives back the coupon and the stock of an order that is declined', async () => {
    await store.staff.mutate('createCoupon', { code: 'TEN', kind: 'PERCENTAGE', percentOff: '10' });
    const order = await orderOne(store, { couponCode: 'TEN', paymentToken: 'test_decline' });

    const history = await historyOf(temporal, order);
    expect(movesOf(history)).toEqual([
      'run stock',
      'run coupon',
      'run payment',
      'undo coupon',
      'undo stock',
    ]);
    await finishes(store, order, 'PAYMENT_FAILED');
    await record('declined-with-a-coupon', history);
  });

  it('hears of a cancellation by a signal, and undoes its steps', async () => {
    const order = await waitingOrder(store);
    await timerIsSet(temporal, order);
    await cancel(store, order);

    const history = await historyOf(temporal, order);
    const [signal] = eventsOf(history, 'workflowExecutionSignaled');
    expect(inputOf(signal).map(({ fact }) => fact)).toContain('order.cancel_requested');
    expect(movesOf(history).slice(-2)).toEqual(['undo payment', 'undo stock']);
    expect(await availableStock(store, order.variant)).toBe(1);
    await record('cancelled-while-waiting', history);
  });

  it('refunds an order that is cancelled after its workflow has closed', async () => {
    const order = await orderOne(store);
    await historyOf(temporal, order);
    await cancel(store, order);

    expect(await finishes(store, order, 'CANCELLED')).toBe('temporal');
    const history = await historyOf(temporal, order);
    expect(movesOf(history).slice(-2)).toEqual(['undo payment', 'undo stock']);
    await eventually(async () => {
      const { payment } = await readOrder(store.staff, order, 'payment { refunded { amount } }');
      expect(payment.refunded.amount).not.toBe('0.00');
    });
    await record('cancelled-after-payment', history);
  });

  it('starts a workflow again that somebody has terminated', async () => {
    const order = await waitingOrder(store);
    await workflowOf(temporal, order).terminate();

    await store.database.query(
      `update orders.orders set saga_due_at = now() - interval '1 hour',
         journal = jsonb_set(journal, '{2,at}', '"2020-01-01T00:00:00.000Z"')
       where id = $1`,
      [order.id],
    );
    await store.database.query(
      `update orders.inbox set run_at = now() where listener = 'resume-sagas'`,
    );

    expect(await finishes(store, order, 'PAYMENT_FAILED')).toBe('temporal');
    expect(await availableStock(store, order.variant)).toBe(1);
  });

  it('retries a step that fails, and keeps the words of the error out of the history', async () => {
    const { query } = store.database;
    await query(
      `alter table orders.orders add constraint held check (status <> 'CONFIRMED') not valid`,
    );
    const order = await orderOne(store);

    const failure = await eventually(async () => {
      const { raw } = await workflowOf(temporal, order).describe();
      expect(raw.pendingActivities[0].attempt).toBeGreaterThan(1);
      return raw.pendingActivities[0].lastFailure;
    }).finally(() => query('alter table orders.orders drop constraint held'));

    expect(failure).toMatchObject({
      message: "The store's log has the cause.",
      stackTrace: '',
      applicationFailureInfo: { type: 'INTERNAL_ERROR' },
    });
    await finishes(store, order, 'PAID');
  });
});

describe('the payment deadline', () => {
  const store = useStoreOnTemporal({ SEAMLINE_PAYMENT_DEADLINE_SECONDS: '1' });

  it('is a timer of the workflow, after which the stock is free', async () => {
    const order = await orderOne(store, { paymentToken: 'test_requires_action' });

    const history = await historyOf(temporal, order);
    expect(eventsOf(history, 'timerFired')).toHaveLength(1);
    expect(movesOf(history).slice(2)).toEqual(['endPaymentWait', 'undo payment', 'undo stock']);

    const { failure } = await readOrder(store.staff, order, 'failure { code }');
    expect(failure.code).toBe('PAYMENT_EXPIRED');
    expect(await availableStock(store, order.variant)).toBe(1);
    expect(
      await store.database.query(`select 1 from orders.inbox where type = 'orders.ExpirePayment'`),
    ).toEqual([]);
    await record('expired', history);
  });

  it('does not hold for money that is on its way, for which the workflow sets no timer', async () => {
    const order = await orderOne(store, { paymentToken: 'test_processing' });
    await orderReaches(store.staff, order, 'CONFIRMED');
    await finishes(
      store,
      await orderOne(store, { paymentToken: 'test_requires_action' }),
      'PAYMENT_FAILED',
    );
    await buyerActs(store, order);

    const history = await historyOf(temporal, order);
    expect(eventsOf(history, 'timerStarted')).toEqual([]);
    expect(await finishes(store, order, 'PAID')).toBe('temporal');
    await record('paid-after-processing', history);
  });
});

describe('with orders extracted', () => {
  const spans = [];
  const collector = createServer(async (request, response) => {
    const { resourceSpans } = await json(request);
    spans.push(...resourceSpans.flatMap((each) => each.scopeSpans).flatMap((each) => each.spans));
    response.end('{}');
  });
  beforeAll(() => once(collector.listen(0, '127.0.0.1'), 'listening'));

  const store = useStoreOnTemporal({}, ({ env }) =>
    startTopology({
      extracted: ['orders'],
      env: {
        ...env,
        OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${collector.address().port}`,
        OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
        OTEL_BSP_SCHEDULE_DELAY: '100',
      },
    }),
  );
  afterAll(() => collector.close().closeAllConnections());

  it('one trace and one correlation id run from the checkout through every activity', async () => {
    const [traceId, parentId] = ['ab'.repeat(16), 'cd'.repeat(8)];
    const input = checkoutInput(await fillCart(store.guest, [[await stockVariant(store), 1]]));
    const response = await fetch(`${store.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', traceparent: `00-${traceId}-${parentId}-01` },
      body: JSON.stringify({
        query: mutationOf('placeOrder', 'order { id }'),
        variables: { input },
      }),
    });
    const { order } = (await response.json()).data.placeOrder;
    await historyOf(temporal, order);

    await eventually(() => {
      const trace = spans.filter((span) => span.traceId === traceId);
      const known = new Set([parentId, ...trace.map((span) => span.spanId)]);
      const names = trace.map((span) => span.name);

      expect(names.filter((name) => name === 'listener orders orderSaga.makeMove')).toHaveLength(3);
      expect(names).toContain('contract shipments prepare');
      expect(trace.filter((span) => !known.has(span.parentSpanId))).toEqual([]);
    });

    const events = await store.database.query(
      `select type, headers->>'correlationId' as id from orders.outbox where key = $1`,
      [order.id],
    );
    expect(events.map(({ type }) => type)).toContain('orders.OrderStatusChanged');
    expect(new Set(events.map(({ id }) => id)).size).toBe(1);
  });

  it('the worker follows the module back, and a waiting order finishes there', async () => {
    const order = await waitingOrder(store);
    await place(store, 'orders', 'monolith');
    await store.servers.orders.stop();
    delete store.servers.orders;

    await buyerActs(store, order);
    expect(await finishes(store, order, 'PAID')).toBe('temporal');
  });
});
