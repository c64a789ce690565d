import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { startServer } from '#app/server.ts';
import { nextOf, STREAM_CLIENTS } from '#gateway/tests/requests.ts';
import { readReplicaUrl } from '#platform/database/replica/replica.ts';
import { clientOf } from '#tests/support/clients.ts';
import { query } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { addBatch, placeOrder, readOrder, stockVariant } from '#tests/support/shop.ts';
import { startTopology } from '#tests/support/topologies.ts';
import { startPrimaryAndStandby } from './standby.ts';

let servers, store, other, variant;

/** The module of each statement that the standby has answered. */
const answered = [];

beforeAll(async () => {
  servers = await startPrimaryAndStandby();
  store = await startTopology({
    database: { url: servers.primaryUrl },
    env: { DATABASE_REPLICA_URL: servers.standbyUrl },
    extracted: ['orders'],
  });
  other = await startServer({ environment: store.environment, modules: store.runtime.modules });
  variant = await stockVariant(store);

  for (const { runtime } of [store, other, store.servers.orders]) runtime.hosts().forEach(watch);
}, 300_000);

afterAll(async () => {
  await other?.stop();
  await store?.stop();
  await servers?.stop();
});

function watch({ module, database }) {
  const { pool } = database.replica;
  const within = pool.within.bind(pool);
  pool.within = (budget) => ({
    rows: (statement) =>
      within(budget)
        .rows(statement)
        .then((found) => (answered.push(module.name), found)),
  });
}

/** Repeats `read` until the standby has answered for `module`, and returns its last result. */
function fromStandby(module, read) {
  return eventually(async () => {
    answered.length = 0;
    const result = await read();
    expect(answered).toContain(module);
    return result;
  });
}

async function nameAt({ url }) {
  const { product } = await clientOf(url).query(`{ product(slug: "${variant.slug}") { name } }`);
  return product.name;
}

const rename = (name) => store.staff.mutate('updateProduct', { id: variant.productId, name });

async function pauseReplay() {
  await query(servers.standbyUrl, 'select pg_wal_replay_pause()');
  await eventually(async () => {
    const state = await query(servers.standbyUrl, 'select pg_get_wal_replay_pause_state() as is');
    expect(state).toEqual([{ is: 'paused' }]);
  });
}

const resumeReplay = () => query(servers.standbyUrl, 'select pg_wal_replay_resume()');

describe('a store with a read replica', () => {
  it('shows a write on the next request, on any process, while the replica lacks it', async () => {
    expect(await fromStandby('catalog', () => nameAt(store))).toBe('Test Product');
    expect(await fromStandby('catalog', () => nameAt(other))).toBe('Test Product');

    await pauseReplay();
    await rename('Renamed');

    expect([await nameAt(other), await nameAt(store)]).toEqual(['Renamed', 'Renamed']);
    const stale = await query(servers.standbyUrl, 'select name from catalog.products');
    expect(stale).toEqual([{ name: 'Test Product' }]);

    await resumeReplay();
    expect(await fromStandby('catalog', () => nameAt(other))).toBe('Renamed');
  });

  it('does the same for a module in its own process', async () => {
    const first = await placeOrder(store.guest, [[variant, 1]]);
    await fromStandby('orders', () => readOrder(store.guest, first, 'id'));

    await pauseReplay();
    const second = await placeOrder(store.guest, [[variant, 1]]);
    expect(await readOrder(store.guest, second, 'id')).toEqual({ id: second.id });
    await resumeReplay();
  });

  it('never shows an older name while the replica races to keep up', async () => {
    await fromStandby('catalog', () => nameAt(other));

    for (let round = 0; round < 25; round++) {
      await rename(`Round ${round}`);
      const names = await Promise.all([nameAt(store), nameAt(other), nameAt(other)]);
      expect(new Set(names)).toEqual(new Set([`Round ${round}`]));
    }
  });

  it('keeps mutations, sagas, listeners and subscriptions on the primary', async () => {
    const stocked = await stockVariant(store, { stock: 5 });
    await fromStandby('catalog', () => nameAt(store));
    answered.length = 0;

    const client = Object.values(STREAM_CLIENTS)[0](store, {});
    const stream = client.iterate({
      query: `subscription { stockChanged(variantId: "${stocked.id}") { available } }`,
    });
    await nextOf(stream);
    await addBatch(store, stocked.id, 2);
    expect((await nextOf(stream)).data).toEqual({ stockChanged: { available: 7 } });
    await client.dispose();

    await placeOrder(store.guest, [[stocked, 1]], { email: 'primary@example.com' });
    await eventually(async () => {
      const mail = `select from notifications.kept_mail where recipient = 'primary@example.com'`;
      expect(await query(servers.primaryUrl, mail)).toHaveLength(1);
    });

    expect(answered).toEqual([]);
  });

  it('answers a statement that the replica drops from the primary', async () => {
    await rename('Dropped');
    await fromStandby('catalog', () => nameAt(store));

    const { pool } = store.runtime.registry.hostOf('catalog').database.replica;
    const { within } = pool;
    let dropped = 0;
    pool.within = () => ({
      rows: () => (dropped++, Promise.reject(new Error('Connection terminated unexpectedly'))),
    });

    const names = [];
    await eventually(async () => {
      names.push(await nameAt(store).catch(String));
      expect(dropped).toBeGreaterThan(0);
    });
    pool.within = within;

    expect(new Set(names)).toEqual(new Set(['Dropped']));
  });

  it('goes on while the replica is down, and uses it again once it is back', async () => {
    await servers.standby.stop();
    await rename('Alone');

    expect(await nameAt(store)).toBe('Alone');
    expect((await fetch(`${store.url}/health/ready`)).status).toBe(200);

    await servers.standby.start();
    expect(await fromStandby('catalog', () => nameAt(store))).toBe('Alone');
  });

  it('does not use a replica that has been promoted', async () => {
    await fromStandby('catalog', () => nameAt(other));
    await query(servers.standbyUrl, 'select pg_promote()');
    await query(servers.standbyUrl, `update catalog.products set name = 'Astray'`);

    expect(await nameAt(other)).toBe('Alone');
  });
});

describe("a replica's setting", () => {
  const [shared, own] = ['postgres://127.0.0.1:1/shop', 'postgres://127.0.0.1:2/shop'];

  it("is the module's own, or else the store's", () => {
    const environment = { DATABASE_REPLICA_URL: shared, CATALOG_DATABASE_REPLICA_URL: own };

    expect(readReplicaUrl(environment, 'catalog')).toBe(own);
    expect(readReplicaUrl(environment, 'orders')).toBe(shared);
    expect(readReplicaUrl({ CATALOG_DATABASE_REPLICA_URL: own }, 'orders')).toBeUndefined();
  });

  it('is refused by name if it is no URL of PostgreSQL', () => {
    expect(() => readReplicaUrl({ ORDERS_DATABASE_REPLICA_URL: 'replica' }, 'orders')).toThrow(
      'Bad setting ORDERS_DATABASE_REPLICA_URL',
    );
  });
});
