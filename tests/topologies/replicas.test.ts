import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { inventoryContract } from 'seamline/modules/inventory';
import { commerceModules as modules } from '#app/modules.ts';
import { startServer } from '#app/server.ts';
import { relocate } from '#ops/extraction/relocate.ts';
import { openRuntime } from '#platform/runtime/runtime.ts';
import { journalModule } from '#tests/platform/journal/module.ts';
import { clientOf, usersOf } from '#tests/support/clients.ts';
import { createDatabase } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { testSettings } from '#tests/support/settings.ts';
import { orderReaches, placeOrder, readOrder, stockVariant } from '#tests/support/shop.ts';
import { place } from '#tests/support/topologies.ts';
import { startCheckouts } from './checkouts.ts';

let database;
let servers;

beforeEach(async () => {
  database = await createDatabase();
  servers = [];
});

afterEach(async () => {
  await Promise.all(servers.map((server) => server.stop()));
  await database.drop();
});

async function start({ env, ...options } = {}) {
  const server = await startServer({
    environment: testSettings(database.url, env),
    modules,
    ...options,
  });
  servers.push(server);
  return server;
}

/** Like a load balancer: it sends each order to a replica that was ready at its last look. */
function balancerOver(replicas) {
  const statuses = new Set();
  let ready = [...replicas];
  let running = true;
  let turn = 0;

  async function isReady({ url }) {
    const response = await fetch(`${url}/health/ready`).catch(() => undefined);
    await response?.text();
    statuses.add(response?.status);
    return response?.ok;
  }

  async function watch() {
    while (running) {
      const looked = [...replicas];
      const verdicts = await Promise.all(looked.map(isReady));
      ready = looked.filter((_, index) => verdicts[index]);
      await sleep(50);
    }
  }
  const watching = watch();

  const next = () => clientOf(ready[turn++ % ready.length].url);
  return {
    statuses,
    client: {
      query: (...args) => next().query(...args),
      mutate: (...args) => next().mutate(...args),
    },
    uses: (replica) => eventually(() => expect(ready).toContain(replica)),
    stop: () => ((running = false), watching),
  };
}

it('fails no request while two replicas of the monolith, and of a module, restart in turn', async () => {
  const env = { SEAMLINE_DRAIN_SECONDS: '2' };
  const monoliths = [await start({ env }), await start({ env })];
  const orders = [await start({ env, only: 'orders' }), await start({ env, only: 'orders' })];
  await place(
    monoliths[0],
    'orders',
    orders.map(({ url }) => url),
  );

  const balancer = balancerOver(monoliths);
  const store = { database, ...(await usersOf(monoliths[0].url)) };
  const checkouts = await startCheckouts(store, { buyerOf: () => balancer.client });

  try {
    for (const index of [0, 1]) {
      await monoliths[index].stop();
      monoliths[index] = await start({ env });
      await balancer.uses(monoliths[index]);

      await orders[index].stop();
      const { port: PORT } = new URL(orders[index].url);
      orders[index] = await start({ env: { ...env, PORT }, only: 'orders' });
      await checkouts.keepFlowing();
    }
    await checkouts.expectNothingLost({ guest: balancer.client });
    expect(balancer.statuses).toContain(503);
  } finally {
    await checkouts.stop();
    await balancer.stop();
  }
});

it('lists a process as draining until its last connection has closed', async () => {
  const orders = await start({ only: 'orders' });
  const listed = () => database.query('select draining from platform.processes');
  const slowClient = connect(new URL(orders.url).port, '127.0.0.1');
  slowClient.write(
    'POST /health/live HTTP/1.1\r\nhost: shop\r\nexpect: 100-continue\r\n' +
      'content-type: application/json\r\ncontent-length: 2\r\n\r\n',
  );
  await once(slowClient, 'data');

  const stopped = orders.stop();
  await eventually(() => expect(fetch(`${orders.url}/health/live`)).rejects.toThrow());
  expect(await listed()).toEqual([{ draining: true }]);

  slowClient.destroy();
  await stopped;
  expect(await listed()).toEqual([]);
});

it('leaves background work to a worker, and wakes it', async () => {
  const web = await start({ role: 'web' });
  const store = await usersOf(web.url);
  const wakeUps = [];
  await web.runtime.notifications.listen('seamline_work', {
    onMessage: (name) => wakeUps.push(name),
  });

  const order = await placeOrder(store.guest, [[await stockVariant(store), 1]]);
  await eventually(() => expect(wakeUps).toContain('orders'));
  expect(await readOrder(store.guest, order, 'status')).toEqual({ status: 'PENDING' });

  const worker = await start({ role: 'worker' });
  await orderReaches(store.guest, order, 'PAID');
  expect((await fetch(`${worker.url}/health/ready`)).status).toBe(200);
  expect((await fetch(`${worker.url}/graphql?query={__typename}`)).status).toBe(404);

  let woken = false;
  worker.runtime.registry.hostOf('orders').messaging.wake = () => (woken = true);
  await placeOrder(store.guest, [[await stockVariant(store), 1]]);
  await eventually(() => expect(woken).toBe(true));
});

it("stops a module's background work in the monolith once it has left", async () => {
  const monolith = await start();
  const store = await usersOf(monolith.url);
  await place(monolith, 'orders', [(await start({ only: 'orders', role: 'web' })).url]);

  const variant = await stockVariant(store);
  const order = await placeOrder(store.guest, [[variant, 1]]);
  // Catalog's event has been relayed since, so the monolith's workers have had their turn.
  await stockVariant(store);
  await eventually(async () => {
    expect(await database.query('select from catalog.outbox where sent_at is null')).toEqual([]);
  });
  expect(await readOrder(store.guest, order, 'status')).toEqual({ status: 'PENDING' });

  await start({ only: 'orders', role: 'worker' });
  await orderReaches(store.guest, order, 'PAID');
});

it('has a command follow a module that leaves while it runs', async () => {
  const monolith = await start();
  const variant = await stockVariant(await usersOf(monolith.url), { stock: 6 });
  const command = await openRuntime({
    environment: testSettings(database.url),
    modules,
    background: false,
  });

  try {
    await place(monolith, 'inventory', [(await start({ only: 'inventory' })).url]);
    await eventually(() => expect(command.registry.hostOf('inventory')).toBeUndefined());

    const levels = await command.clientOf(inventoryContract).stockLevels([variant.id]);
    expect(levels).toMatchObject([{ available: 6 }]);
  } finally {
    await command[Symbol.asyncDispose]();
  }
});

it('says why a supervised process does not start, and leaves the module where it was', async () => {
  // The command line, which a supervised process runs, does not know this module.
  const withJournal = [...modules, journalModule(new Map())];
  const { runtime } = await start({ modules: withJournal });
  const options = {
    environment: testSettings(database.url),
    modules: withJournal,
    force: true,
    print: () => undefined,
  };

  await expect(relocate([{ module: 'journal', runner: 'supervised' }], options)).rejects.toThrow(
    'A supervised process did not start: There is no module "journal"',
  );
  await runtime.topology.refresh();
  expect(runtime.topology.placementOf('journal')).toEqual({
    runner: 'monolith',
    database: null,
    recordedIn: expect.anything(),
  });
});
