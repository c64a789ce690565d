import { afterAll, describe, expect, it } from '@jest/globals';
import { commerceModules as modules } from '#app/modules.ts';
import { startServer } from '#app/server.ts';
import { Control } from '#ops/extraction/control.ts';
import { settingsFor } from '#ops/extraction/module-settings.ts';
import { relocate } from '#ops/extraction/relocate.ts';
import { connectDirectly } from '#platform/database/direct-connection.ts';
import { provision } from '#platform/database/provision.ts';
import { moduleNamed, storageOf } from '#platform/modules/description.ts';
import { Databases } from '#platform/runtime/databases.ts';
import { createDatabase, query } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { startCheckouts } from './checkouts.ts';
import { dropOwnDatabases, leftoversOf, ownDatabaseUrl } from './leftovers.ts';

const store = useStore();
afterAll(() => dropOwnDatabases(store));

/** Returns what the command printed. `onLine` sees each line as it comes. */
async function move(request, { onLine = () => undefined, ...options } = {}) {
  const lines = [];
  function print(line) {
    lines.push(line);
    onLine(line);
  }

  const { environment } = store;
  await relocate([request], { environment, modules, print, force: true, ...options });
  return lines.join('\n');
}

async function placementOf(module) {
  await store.runtime.topology.refresh();
  return store.runtime.topology.placementOf(module);
}

/** A process that has its own module's credentials and the platform's, and no others. */
async function startAlone(only) {
  const control = await Control.open(store.environment);
  const settings = await settingsFor(control, moduleNamed(modules, only));
  await control[Symbol.asyncDispose]();

  const environment = { ...settings, PORT: '0', SEAMLINE_LOG_LEVEL: 'error' };
  return { ...(await startServer({ environment, modules, only })), settings };
}

async function expectAtHome(module) {
  expect(await placementOf(module)).toEqual({
    runner: 'monolith',
    database: null,
    recordedIn: expect.objectContaining({ name: store.database.name }),
  });
  expect(await leftoversOf(store)).toEqual([]);
  await orderReaches(
    store.guest,
    await placeOrder(store.guest, [[await stockVariant(store), 1]]),
    'PAID',
  );
}

describe.each(['orders', 'inventory'])('%s under steady checkouts', (module) => {
  it('leaves for its own process and database and comes back, and nothing is lost', async () => {
    const server = await startAlone(module);
    const checkouts = await startCheckouts(store);
    const countAt = async (url) =>
      (await query(url, `select count(*)::int from ${module}.orders`))[0].count;

    try {
      const leaving = await move({ module, runner: [server.url], database: 'own' });
      expect(leaving).toMatch(/✓ Copy while the store runs +\d+\.\d\d s/);
      expect(store.runtime.registry.hostOf(module)).toBeUndefined();

      const kept = await countAt(store.database.url);
      await checkouts.keepFlowing();
      await checkouts.keepFlowing();
      expect(kept).toBeGreaterThan(0);
      expect(await countAt(store.database.url)).toBe(kept);
      expect(await countAt(ownDatabaseUrl(store, module))).toBeGreaterThan(kept);

      const returning = await move({ module, runner: 'monolith', database: 'shared' });
      const [, keptAs] = /kept as (\w+)/.exec(returning);
      expect(await store.database.query(`select count(*)::int from ${keptAs}.orders`)).toEqual([
        { count: kept },
      ]);
    } finally {
      await server.stop();
      await checkouts.keepFlowing();
      await checkouts.stop();
    }
    await checkouts.expectNothingLost();
    await expectAtHome(module);
  });
});

it('freezes the old copy against the role itself, also after another process has provisioned it', async () => {
  const pricing = storageOf(moduleNamed(modules, 'pricing'));
  const home = await new Databases(store.environment).homeOf('pricing');
  const { address: stale } = await provision(home, pricing);
  const write = "insert into pricing.currencies_including_tax values ('CHF')";

  await move({ module: 'pricing', database: 'own' });
  await provision(home, pricing);

  await expect(query(stale.url, write)).rejects.toMatchObject({ code: '42501' });
  await expect(query(stale.url, 'select from pricing.coupons')).rejects.toMatchObject({
    code: '42501',
  });
  await move({ module: 'pricing', database: 'shared' });
});

it('moves to a database by its URL, and shows its password to no module', async () => {
  const elsewhere = await createDatabase();
  const server = await startAlone('shipments');
  const checkouts = await startCheckouts(store);

  try {
    const output = await move({
      module: 'shipments',
      runner: [server.url],
      database: elsewhere.url,
    });
    const { password } = new URL(elsewhere.url);
    expect(output + JSON.stringify(await placementOf('shipments'))).not.toContain(password);

    const asRole = (text) => query(server.settings.SHIPMENTS_DATABASE_URL, text);
    await expect(asRole('select owner_url from seamline_forwarding.addresses')).rejects.toThrow(
      /denied/,
    );
    expect(await asRole('select module from seamline_forwarding.addresses')).toEqual([
      { module: 'shipments' },
    ]);

    await checkouts.expectNothingLost();
    await eventually(async () => {
      const ids = checkouts.orders.map((order) => order.id);
      const found = await elsewhere.query(
        'select from shipments.shipments where order_id = any($1)',
        [ids],
      );
      expect(found).toHaveLength(ids.length);
    });
  } finally {
    await checkouts.stop();
    await move({ module: 'shipments', runner: 'monolith', database: 'shared' });
    await server.stop();
    await elsewhere.drop();
  }
});

it('falls back on a fenced copy where it may not subscribe, and says first how long it will pause', async () => {
  const elsewhere = await createDatabase();
  const owner = `${elsewhere.name}_owner`;
  await elsewhere.query(`create role ${owner} login createrole password 'test'`);
  await elsewhere.query(`alter database ${elsewhere.name} owner to ${owner}`);
  const url = Object.assign(new URL(elsewhere.url), { username: owner, password: 'test' }).href;
  const checkouts = await startCheckouts(store);

  try {
    expect(await move({ module: 'inventory', database: url })).toMatch(
      /Without replication \(permission denied.*will wait for about \d+ s\.\n✓ Pause/,
    );
    await checkouts.keepFlowing();
    expect(await move({ module: 'inventory', database: 'shared' })).toMatch(/Without replication/);
  } finally {
    await checkouts.stop();
  }
  await checkouts.expectNothingLost();
  await expectAtHome('inventory');
  await elsewhere.drop();
});

describe('a move that cannot finish', () => {
  it.each(['Create the tables', 'Copy while', 'Pause: take', 'Verify counts'])(
    'goes back when it is stopped after "%s"',
    async (step) => {
      const stop = new AbortController();
      const onLine = (line) => line.startsWith(`✓ ${step}`) && stop.abort(new Error('Stopped.'));

      const moving = move({ module: 'orders', database: 'own' }, { onLine, signal: stop.signal });
      await expect(moving).rejects.toThrow('Stopped.');
      await expectAtHome('orders');
    },
  );

  it.each([
    ['before the snapshots', 'Copy while'],
    ['after them', 'Verify counts'],
  ])('goes back when a row of the copy is changed %s', async (_when, step) => {
    // Holding the migration lock holds the next write freeze off until the row has been changed.
    const source = await connectDirectly(store.database.url);
    const target = await connectDirectly(ownDatabaseUrl(store, 'orders'));
    const lock = "select pg_advisory_lock(hashtext('seamline.migrate'))";
    const previous = step === 'Copy while' ? 'Create the tables' : 'Pause: take';

    function onLine(line) {
      if (line.startsWith(`✓ ${previous}`)) void source.query(lock);
      if (line.startsWith(`✓ ${step}`)) {
        const change = 'update orders.orders set total = total + 1 where number = 1001';
        void target.query(change).then(() => Promise.all([source.end(), target.end()]));
      }
    }

    await expect(move({ module: 'orders', database: 'own' }, { onLine })).rejects.toThrow(
      /The copy of orders\.orders differs/,
    );
    await expectAtHome('orders');
  });

  it('goes back when a write outlasts the longest pause, and the calls that waited succeed', async () => {
    const variant = await stockVariant(store);
    const writer = await connectDirectly(store.database.url);
    await writer.query('begin; lock table orders.returns in row exclusive mode');

    const options = { fencedCopy: true, maxPauseSeconds: 2 };
    const failure = move({ module: 'orders', database: 'own' }, options).catch((error) => error);
    await eventually(async () =>
      expect((await placementOf('orders')).move.pausedUntil).toBeDefined(),
    );
    const order = await placeOrder(store.guest, [[variant, 1]]);

    expect((await failure).message).toMatch(/reached --max-pause \(2 s\)/);
    await writer.end();
    await orderReaches(store.guest, order, 'PAID');
    await expectAtHome('orders');
  });

  it("refuses a database that holds another store's schema of that name", async () => {
    const taken = await createDatabase();
    await taken.query('create schema orders; create table orders.theirs as select 1 as kept');

    await expect(move({ module: 'orders', database: taken.url })).rejects.toThrow(
      /"orders" in use/,
    );
    expect(await taken.query('select kept from orders.theirs')).toEqual([{ kept: 1 }]);
    await taken.drop();
  });
});

it('changes nothing in a dry run', async () => {
  await store.runtime.topology.refresh();
  const before = store.runtime.topology.current;

  const output = await move(
    { module: 'catalog', runner: 'supervised', database: 'own' },
    { dryRun: true },
  );

  expect(output).toMatch(
    /- Start a supervised process[^]*- Move \d+ tables[^]*Nothing was changed/,
  );
  await store.runtime.topology.refresh();
  expect(store.runtime.topology.current).toEqual(before);
  await expect(query(ownDatabaseUrl(store, 'catalog'), 'select')).rejects.toThrow(/does not exist/);
});
