import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { readTopology, recordPlacement } from '#platform/topology/record.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import { startPrimaryAndStandby } from '#tests/deployment/standby.ts';
import { query } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { startStore } from '#tests/support/store.ts';
import {
  databasesOn,
  moveData,
  orderIdsIn,
  seamlineOn,
  sellOn,
  stateOf,
  succeeds,
} from './copies.ts';

const IS_A_COPY = 'is a restored or cloned copy of a store';

const made = new AsyncDisposableStack();
let server, shop, shopOrders;

beforeAll(async () => {
  server = databasesOn(process.env.SEAMLINE_TEST_DATABASE_URL, made);
  shop = await server.create('shop');
  await sellOn(shop);
  await moveData(shop, 'orders', ['--own-database']);
  shopOrders = server.named('shop_orders');
});

afterAll(() => made.disposeAsync());

async function refusalOf(database, args) {
  const { code, stderr } = await seamlineOn(database, args);
  expect(code).toBe(1);
  return stderr;
}

/** Changes a placement as a command of the original store would have, before the copy was taken. */
function inherit(copy, module, change) {
  return withConnection(copy.url, async (db) => {
    const known = await readTopology(db);
    const { recordedIn } = known.placements.orders;
    await recordPlacement(db, known, module, {
      runner: 'monolith',
      database: null,
      recordedIn,
      ...change,
    });
  });
}

describe('a clone of a store whose orders have moved', () => {
  let staging, before;

  beforeAll(async () => {
    staging = await server.create('staging', shop);
    before = await stateOf(shopOrders, 'orders');
  });

  it.each([
    'start',
    'start --module orders',
    'migrate up',
    'migrate down orders',
    'retract orders',
    'extract orders --force',
    'topology settings orders',
    'reporting-role',
    'events replay --all',
  ])('refuses "%s", and leaves the original as it is', async (command) => {
    expect(await refusalOf(staging, command.split(' '))).toContain(IS_A_COPY);
    expect(await stateOf(shopOrders, 'orders')).toEqual(before);
  });

  it('shows its topology, with the cause and the way out', async () => {
    const { stdout, stderr } = await seamlineOn(staging, ['topology']);

    expect(stdout).toMatch(new RegExp(`^orders +monolith +${shopOrders.name}$`, 'm'));
    expect(stderr).toContain(`The database ${staging.name} ${IS_A_COPY}`);
    expect(stderr).toContain(`orders has its data in the database ${shopOrders.name}.`);
    expect(stderr).toContain(
      `as ${staging.name}_orders and run "seamline adopt orders --own-database"`,
    );
  });

  it("is refused also when a setting names the original's database outright", async () => {
    const starting = startStore({
      database: staging,
      env: { ORDERS_DATABASE_URL: shopOrders.url },
    });

    await expect(starting).rejects.toThrow(IS_A_COPY);
  });

  it("does not adopt the original's database, by whatever name", async () => {
    const elsewhere = shopOrders.url.replace('127.0.0.1', 'localhost');

    for (const flags of [[], ['--database', elsewhere]]) {
      expect(await refusalOf(staging, ['adopt', 'orders', ...flags])).toContain(
        'holds orders for another store',
      );
    }
    expect(await stateOf(shopOrders, 'orders')).toEqual(before);
  });

  it('does not adopt an empty database, or the copy that the move left behind', async () => {
    const adopting = ({ url }) => refusalOf(staging, ['adopt', 'orders', '--database', url]);

    expect(await adopting(await server.create('empty'))).toContain('has no schema of orders');
    expect(await adopting(staging)).toContain('has only what a move left of orders');
  });

  it('sells into a clone of its own once it has adopted that, and can retract from it', async () => {
    const own = await server.create('staging_orders', shopOrders);
    const inherited = await orderIdsIn(own);

    expect(await succeeds(staging, ['adopt', 'orders', '--own-database'])).toBe(
      `orders runs in the monolith, on the database ${own.name}.\n`,
    );
    const sold = await sellOn(staging);
    await succeeds(staging, ['retract', 'orders', '--fenced-copy']);

    expect(await orderIdsIn(staging)).toEqual([...inherited, sold]);
    expect(await stateOf(shopOrders, 'orders')).toEqual(before);
  });
});

it("does not call the original's processes or settle its move, and adopts each module in turn", async () => {
  const copy = await server.create('busy', shop);
  await server.create('busy_orders', shopOrders);
  await inherit(copy, 'catalog', { runner: ['http://catalog.example:4000'] });
  await inherit(copy, 'pricing', { move: { other: `${shop.name}_pricing`, pausedUntil: 1 } });
  await copy.query("comment on schema pricing is 'seamline: fenced'");
  await succeeds(copy, ['adopt', 'orders', '--own-database']);

  const refusal = await refusalOf(copy, ['start']);

  expect(refusal).not.toContain('orders');
  expect(refusal).toContain('catalog runs at http://catalog.example:4000.');
  expect(refusal).toContain(
    `pricing was moving between here and the database ${shop.name}_pricing.`,
  );

  await succeeds(copy, ['adopt', 'pricing']);
  expect(await succeeds(copy, ['adopt', 'catalog'])).toMatch(
    /^catalog runs in a supervised process/,
  );
  await succeeds(copy, ['retract', 'catalog']);
  await sellOn(copy);
});

describe('the store itself', () => {
  it('goes on under another host name', async () => {
    const sold = await sellOn({ url: shop.url.replace('127.0.0.1', 'localhost') });

    expect(await orderIdsIn(shopOrders)).toContain(sold);
  });

  it('goes on under another name, while a clone that takes its name is refused', async () => {
    const renamed = await server.rename(shop, 'renamed');
    const clone = await server.create('shop', renamed);

    await expect(sellOn(clone)).rejects.toThrow(IS_A_COPY);
    expect(await sellOn(renamed)).toBe((await orderIdsIn(shopOrders)).at(-1));

    await server.drop(clone);
    shop = await server.rename(renamed, 'shop');
  });

  it('gives way to a copy that takes over, but not while it runs, and can take its data back', async () => {
    const heir = await server.create('heir', shop);
    const takeOver = ['adopt', 'orders', '--take-over'];

    const running = await startStore({ database: shop });
    const refusal = await refusalOf(heir, takeOver).finally(() => running.stop());
    expect(refusal).toContain('Another store is running orders');

    await succeeds(heir, takeOver);
    expect(await sellOn(heir)).toBe((await orderIdsIn(shopOrders)).at(-1));
    await expect(sellOn(shop)).rejects.toThrow('for another store, which has adopted it');
    expect(await refusalOf(shop, ['retract', 'orders'])).toContain('which has adopted it');

    await succeeds(shop, takeOver);
    expect(await succeeds(shop, ['migrate', 'up', 'orders'])).toBe('orders: up to date\n');
    expect(await refusalOf(heir, ['migrate', 'up'])).toContain('which has adopted it');
  });

  it("goes on from a restore of a module's database that is lost", async () => {
    const rescued = await server.create('rescued', shopOrders);
    await server.drop(shopOrders);
    expect(await refusalOf(shop, ['start'])).toContain('"seamline adopt orders --database URL"');

    await succeeds(shop, ['adopt', 'orders', '--database', rescued.url]);

    expect(await sellOn(shop)).toBe((await orderIdsIn(rescued)).at(-1));
  });

  it('goes on after a failover to its standby', async () => {
    const { primaryUrl, standbyUrl, stop } = await startPrimaryAndStandby();
    made.defer(stop);
    const orders = await server.create('far');
    await succeeds({ url: primaryUrl }, ['migrate', 'up']);
    await moveData({ url: primaryUrl }, 'orders', ['--database', orders.url]);

    const [{ position }] = await query(primaryUrl, 'select pg_current_wal_lsn() as position');
    await eventually(async () => {
      const replayed = 'select where pg_last_wal_replay_lsn() >= $1';
      expect(await query(standbyUrl, replayed, [position])).toHaveLength(1);
    });
    await query(standbyUrl, 'select pg_promote()');

    expect([await sellOn({ url: standbyUrl })]).toEqual(await orderIdsIn(orders));
  });
});
