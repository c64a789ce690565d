import { afterEach, beforeEach, describe, expect, it, jest } from '@jest/globals';
import { usersOf } from '#tests/support/clients.ts';
import { createDatabase } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { startProcess } from '#tests/support/processes.ts';
import { testSettings } from '#tests/support/settings.ts';
import { availableStock, readOrder } from '#tests/support/shop.ts';
import {
  buyerActs,
  cancel,
  finishes,
  historyOf,
  movesOf,
  orderOne,
  timerIsSet,
  useTemporal,
  waitingOrder,
} from './temporal-support.ts';

// A test starts the store up to four times, and each worker compiles the workflow.
jest.setTimeout(300_000);

const temporal = useTemporal({ killable: true });

let database, onTemporal, running;

beforeEach(async () => {
  database = await createDatabase();
  onTemporal = temporal.newStoreSettings();
});

afterEach(async () => {
  await running?.stop('SIGKILL');
  running = undefined;
  await database.drop();
});

/** Stops the store, which must go quietly, and starts it on the same database with `env`. */
async function restartWith(env) {
  if (running) expect(await running.stop()).toMatchObject({ code: 0 });

  running = await startProcess(testSettings(database.url, env));
  return { ...(await usersOf(running.url)), database };
}

/** Waits until a message about the order has been put off for want of Temporal. */
function waitsForTemporal(order) {
  return eventually(async () => {
    const held = await database.query(
      `select attempts, last_error from orders.inbox
       where listener = 'saga' and key = $1 and status = 'pending' and outages > 0`,
      [order.id],
    );
    expect(held).toEqual([
      { attempts: 0, last_error: 'Temporal is unavailable. Try again shortly.' },
    ]);
  });
}

async function timelineOf({ staff }, order) {
  const { saga } = await readOrder(staff, order, 'saga { timeline { outcome } }');
  return saga.timeline.map(({ outcome }) => outcome);
}

describe('while Temporal is down', () => {
  it('checkout and cancellation work, and every order finishes when it is back', async () => {
    const store = await restartWith(onTemporal);
    const [paying, leaving] = [await waitingOrder(store), await waitingOrder(store)];
    await temporal.kill();

    const placed = await orderOne(store);
    await buyerActs(store, paying);
    await cancel(store, leaving);
    for (const order of [placed, paying, leaving]) await waitsForTemporal(order);
    await temporal.restart();

    expect(await finishes(store, placed, 'PAID')).toBe('temporal');
    await finishes(store, paying, 'PAID');
    await finishes(store, leaving, 'CANCELLED');
    expect(await availableStock(store, leaving.variant)).toBe(1);
    expect(await availableStock(store, placed.variant)).toBe(0);
  });

  it('the store stops, starts and takes orders', async () => {
    const before = await restartWith(onTemporal);
    await finishes(before, await orderOne(before), 'PAID');
    await temporal.kill();

    let store, order;
    try {
      store = await restartWith(onTemporal);
      order = await orderOne(store);
      await waitsForTemporal(order);
    } finally {
      await temporal.restart();
    }
    expect(await finishes(store, order, 'PAID')).toBe('temporal');
  });
});

it('finishes every order once after the store is killed among its activities', async () => {
  let store = await restartWith(onTemporal);
  await finishes(store, await orderOne(store), 'PAID');

  const orders = await Promise.all(Array.from({ length: 10 }, () => orderOne(store)));
  await eventually(async () => {
    const begun = `select 1 from orders.orders where status = 'CONFIRMED'`;
    expect(await database.query(begun)).not.toEqual([]);
  });
  await running.stop('SIGKILL');
  running = undefined;
  store = await restartWith(onTemporal);

  for (const order of orders) {
    await finishes(store, order, 'PAID');
    expect(await availableStock(store, order.variant)).toBe(0);
  }
  expect(await database.query('select 1 from payments.test_provider_charges')).toHaveLength(11);
});

describe('when the settings change', () => {
  it('each order finishes on the runner that began it', async () => {
    const onInbox = await waitingOrder(await restartWith({}));

    let store = await restartWith(onTemporal);
    const [drained, held] = [await waitingOrder(store), await waitingOrder(store)];
    await buyerActs(store, onInbox);
    expect(await finishes(store, onInbox, 'PAID')).toBe('inbox');

    store = await restartWith({});
    await buyerActs(store, held);
    await waitsForTemporal(held);
    expect(await finishes(store, await orderOne(store), 'PAID')).toBe('inbox');
    expect(await timelineOf(store, held)).not.toContain('prepared');

    store = await restartWith({ ...onTemporal, SEAMLINE_SAGA_RUNNER: 'inbox' });
    await buyerActs(store, drained);
    expect(await finishes(store, drained, 'PAID')).toBe('temporal');
    expect(await finishes(store, held, 'PAID')).toBe('temporal');
    expect(await finishes(store, await orderOne(store), 'PAID')).toBe('inbox');
  });

  it('the inbox undoes a paid order whose workflow closed before Temporal was removed', async () => {
    let store = await restartWith(onTemporal);
    const order = await orderOne(store);
    await historyOf(temporal, order);

    store = await restartWith({});
    await cancel(store, order);
    expect(await finishes(store, order, 'CANCELLED')).toBe('inbox');
    expect(await availableStock(store, order.variant)).toBe(1);
  });

  it('the inbox takes over when told to, and a workflow that comes back does nothing', async () => {
    const soon = { SEAMLINE_PAYMENT_DEADLINE_SECONDS: '10' };
    let store = await restartWith({ ...onTemporal, ...soon });
    const order = await waitingOrder(store);
    await timerIsSet(temporal, order);

    store = await restartWith({ SEAMLINE_SAGA_RUNNER: 'inbox', ...soon });
    await database.query(`update orders.orders set saga_due_at = now() - interval '1 hour'`);
    await database.query(`update orders.inbox set run_at = now() where listener = 'resume-sagas'`);
    expect(await finishes(store, order, 'PAYMENT_FAILED')).toBe('inbox');
    const timeline = await timelineOf(store, order);

    store = await restartWith(onTemporal);
    const history = await historyOf(temporal, order);
    expect(movesOf(history)).toEqual(['run stock', 'run payment', 'endPaymentWait']);
    expect(await timelineOf(store, order)).toEqual(timeline);
  });
});
