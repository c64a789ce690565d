import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { Cluster } from '#platform/database/embedded/cluster.ts';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import { runSeamline, startProcess } from '#tests/support/processes.ts';
import { testSettings } from '#tests/support/settings.ts';
import {
  databasesOn,
  moveData,
  orderIdsIn,
  seamlineOn,
  sellOn,
  stateOf,
  succeeds,
} from '#tests/topologies/copies.ts';
import { RELEASES } from '#tests/upgrade/releases.ts';
import { installRelease } from '#tests/upgrade/support/release-code.ts';
import { providePgBouncer } from './support/pgbouncer.ts';

const IS_A_COPY = 'is a restored or cloned copy of a store';

const run = promisify(execFile);
const made = new AsyncDisposableStack();
let folder, secondServerUrl;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'seamline-restore-'));
  made.defer(() => rm(folder, { recursive: true }));
  const cluster = new Cluster(folder);
  await cluster.start();
  made.defer(() => cluster.stop());
  secondServerUrl = await cluster.urlOf('postgres');
});

afterAll(() => made.disposeAsync());

async function dump({ name, url }) {
  const file = join(folder, `${name}.dump`);
  await run('pg_dump', ['--format=custom', `--file=${file}`, url]);
  return file;
}

async function restore(file, server, suffix, flags = ['--single-transaction']) {
  const database = await server.create(suffix);
  await run('pg_restore', [
    '--no-owner',
    '--no-privileges',
    ...flags,
    `--dbname=${database.url}`,
    file,
  ]);
  return database;
}

const MAKERS = [
  ["today's code", () => Promise.resolve(PACKAGE_ROOT)],
  ...RELEASES.map(({ commit }) => [`the release ${commit}`, () => installRelease(commit)]),
];

describe.each(MAKERS)('a store that %s has extracted', (_maker, install) => {
  let first, second, shop, orders, payments, dumps, before;

  const originals = () => Promise.all([stateOf(orders, 'orders'), stateOf(payments, 'payments')]);

  beforeAll(async () => {
    const options = { root: await install() };
    first = databasesOn(process.env.SEAMLINE_TEST_DATABASE_URL, made);
    second = databasesOn(secondServerUrl, made, first.prefix);
    [shop, payments] = [await first.create('shop'), await first.create('money')];
    orders = first.named('shop_orders');

    await succeeds(shop, ['migrate', 'up'], options);
    await moveData(shop, 'orders', ['--own-database'], options);
    await moveData(shop, 'payments', ['--database', payments.url], options);

    dumps = { shop: await dump(shop), orders: await dump(orders), payments: await dump(payments) };
    before = await originals();
  }, 300_000);

  /** The modules for which the store is refused. */
  async function refusedModules(database, command = ['migrate', 'up']) {
    const { code, stdout, stderr } = await seamlineOn(database, command);

    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toContain(IS_A_COPY);
    expect(await originals()).toEqual(before);
    return stderr.match(/(?<=^- )\w+/gm);
  }

  it('is refused as a clone', async () => {
    expect(await refusedModules(await first.create('clone', shop))).toEqual(['orders', 'payments']);
  });

  it('is refused when restored under another name, until it has adopted restores of its own', async () => {
    const copy = await restore(dumps.shop, first, 'copy');
    const ownOrders = await restore(dumps.orders, first, 'copy_orders');
    const ownPayments = await restore(dumps.payments, first, 'copy_money');
    expect(await refusedModules(copy, ['retract', 'orders'])).toEqual(['orders', 'payments']);

    await succeeds(copy, ['adopt', 'orders', '--own-database']);
    expect(await refusedModules(copy)).toEqual(['payments']);
    await succeeds(copy, ['adopt', 'payments', '--database', ownPayments.url]);
    await succeeds(copy, ['migrate', 'up']);

    expect([await sellOn(copy)]).toEqual(await orderIdsIn(ownOrders));
    expect(await originals()).toEqual(before);

    const printed = await succeeds(copy, ['topology', 'settings', 'orders']);
    const settings = Object.fromEntries(
      printed
        .trim()
        .split('\n')
        .map((line) => line.split('=')),
    );
    const alone = await startProcess({ ...settings, PORT: '0' }, ['--module', 'orders']);
    const { status } = await fetch(`${alone.url}/health/ready`).finally(() => alone.stop());
    expect(status).toBe(200);
  });

  it('is refused on another server under the same names, for the database that it would share', async () => {
    const copy = await restore(dumps.shop, second, 'shop', ['--jobs=2']);
    const ownOrders = await restore(dumps.orders, second, 'shop_orders');
    expect(await refusedModules(copy)).toEqual(['payments']);

    const ownPayments = await restore(dumps.payments, second, 'money');
    await succeeds(copy, ['adopt', 'payments', '--database', ownPayments.url]);

    expect([await sellOn(copy)]).toEqual(await orderIdsIn(ownOrders));
    expect(await originals()).toEqual(before);
  });

  it('goes on as it is, also renamed and behind PgBouncer', async () => {
    shop = await first.rename(shop, 'renamed');
    const pooler = await providePgBouncer(shop.url);

    const settings = testSettings(shop.url, pooler.settingsFor(shop.url));
    const migrated = await runSeamline(['migrate', 'up'], settings);
    const sold = await sellOn(shop, settings).finally(() => pooler.stop());

    expect(migrated).toMatchObject({ code: 0 });
    expect(await orderIdsIn(orders)).toEqual([sold]);
  });

  it('goes on when its shared database is dropped and restored in place', async () => {
    const file = await dump(shop);
    await first.drop(shop);
    shop = await restore(file, first, 'renamed');

    expect(await sellOn(shop)).toBe((await orderIdsIn(orders)).at(-1));
  });
});
