import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { parse } from 'yaml';
import { connectDirectly } from '#platform/database/direct-connection.ts';
import { usersOf } from '#tests/support/clients.ts';
import { createDatabase } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { runSeamline, spawnSeamline, startProcess } from '#tests/support/processes.ts';
import { testSettings } from '#tests/support/settings.ts';
import { availableStock, orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { startCheckouts } from './checkouts.ts';
import { dropOwnDatabases, leftoversOf } from './leftovers.ts';

let store;
let folder;

async function start(database) {
  const env = testSettings(database.url, { SEAMLINE_LOG_LEVEL: 'info' });
  const monolith = await startProcess(env);
  return { database, env, monolith, ...(await usersOf(monolith.url)) };
}

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'seamline-manifest-'));
  store = await start(await createDatabase());
});

afterAll(async () => {
  await store.monolith.stop();
  await dropOwnDatabases(store);
  await store.database.drop();
  await rm(folder, { recursive: true });
});

async function seamline(...args) {
  const { code, stdout, stderr } = await runSeamline(args, store.env);
  if (code !== 0) throw new Error(`seamline ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

async function manifestWith(text) {
  const file = join(folder, 'topology.yaml');
  await writeFile(file, text);
  return file;
}

const supervisedPids = () =>
  [...store.monolith.output.stderr.matchAll(/"childPid":(\d+)/g)].map(([, pid]) => Number(pid));

function expectEnded(pid) {
  return eventually(() => expect(() => process.kill(pid, 0)).toThrow());
}

it('extracts orders to a supervised process and its own database, and retracts it, under checkouts', async () => {
  const checkouts = await startCheckouts(store, { buyers: 2 });
  try {
    expect(await seamline('extract', 'orders', '--own-database')).toMatch(
      /✓ Inspect its readiness[^]*✓ Start a supervised process[^]*Done in [\d.]+ s: orders runs in a supervised process, on the database/,
    );
    await checkouts.keepFlowing();
    expect(await seamline('topology')).toMatch(/^orders +supervised +test_\w+_orders$/m);
    expect(await seamline('extract', 'orders', '--own-database')).toContain('Nothing to do.');

    await seamline('retract', 'orders');
    await checkouts.expectNothingLost();
  } finally {
    await checkouts.stop();
  }

  await expectEnded(supervisedPids().at(-1));
  expect(await leftoversOf(store)).toEqual([]);
}, 240_000);

it('applies a manifest, and keeps its supervised process running through a kill and a restart', async () => {
  const file = await manifestWith('version: 1\nmodules:\n  inventory: { runs: supervised }\n');
  await seamline('topology', 'apply', file, '--force');
  const variant = await stockVariant(store, { stock: 4 });

  const killed = supervisedPids().at(-1);
  process.kill(killed, 'SIGKILL');
  await eventually(async () => expect(await availableStock(store, variant)).toBe(4));
  const restarted = await eventually(() => {
    expect(supervisedPids().at(-1)).not.toBe(killed);
    return supervisedPids().at(-1);
  });

  await store.monolith.stop();
  await expectEnded(restarted);
  store = await start(store.database);
  expect(await availableStock(store, variant)).toBe(4);

  const exported = await seamline('topology', 'export');
  expect(parse(exported).modules).toMatchObject({
    inventory: { runs: 'supervised', database: 'shared' },
    orders: { runs: 'monolith', database: 'shared' },
  });
  await seamline(
    'topology',
    'apply',
    await manifestWith(exported.replace('supervised', 'monolith')),
  );
}, 240_000);

it('answers for other modules while one is killed, and finishes waiting orders when it returns', async () => {
  const lines = (await seamline('topology', 'settings', 'inventory')).trim().split('\n');
  const settings = Object.fromEntries(lines.map((line) => line.split('=')));
  expect(Object.values(settings).join()).not.toContain(new URL(store.database.url).password);

  let inventory = await startProcess({ ...settings, PORT: '0' }, ['--module', 'inventory']);
  try {
    await seamline('extract', 'inventory', '--url', inventory.url, '--force');
    const variant = await stockVariant(store, { stock: 5 });
    await inventory.stop('SIGKILL');

    const { data, errors } = await store.guest.send(
      `{ product(slug: "${variant.slug}") { name variants { stock { available } } } }`,
    );
    expect(data.product).toEqual({ name: 'Test Product', variants: [{ stock: null }] });
    expect(errors).toMatchObject([
      {
        message: 'The inventory module is unavailable. Try again shortly.',
        extensions: { code: 'SERVICE_UNAVAILABLE' },
      },
    ]);

    const order = await placeOrder(store.guest, [[variant, 2]]);
    await orderReaches(store.guest, order, 'PENDING');

    const { port: PORT } = new URL(inventory.url);
    inventory = await startProcess({ ...settings, PORT }, ['--module', 'inventory']);
    await orderReaches(store.guest, order, 'PAID');
    expect(await availableStock(store, variant)).toBe(3);

    await inventory.stop('SIGKILL');
    await seamline('retract', 'inventory');
    expect(await availableStock(store, variant)).toBe(3);
  } finally {
    await inventory.stop();
  }
}, 240_000);

it('lifts the write freeze of a command that is killed during it, and finishes when run again', async () => {
  const variant = await stockVariant(store);
  const file = await manifestWith('version: 1\nmodules:\n  orders: { database: own }\n');

  // A write that does not end holds the command at its write freeze.
  const writer = await connectDirectly(store.database.url);
  await writer.query('begin; lock table orders.returns in row exclusive mode');
  const command = spawnSeamline(['topology', 'apply', file], store.env);
  await eventually(async () => {
    const mark = "select obj_description('orders'::regnamespace, 'pg_namespace') as mark";
    expect(await store.database.query(mark)).toEqual([{ mark: 'seamline: fenced' }]);
  });

  const waiting = placeOrder(store.guest, [[variant, 1]]);
  command.child.kill('SIGKILL');
  await writer.end();

  const order = await waiting;
  await eventually(async () => expect(await leftoversOf(store)).toEqual([]));
  expect(await seamline('topology', 'apply', file)).toContain('Done in');
  await orderReaches(store.guest, order, 'PAID');
}, 240_000);

it.each([
  [['extract', 'basket'], 'There is no module "basket"'],
  [['extract', 'orders', '--url', 'http://user:secret@127.0.0.1'], 'Bad --url'],
  [['extract', 'orders', '--database', 'mysql://127.0.0.1/shop'], 'Bad database for orders'],
  [['retract', 'orders', '--max-pause', '0'], 'Expected a whole number'],
])('explains what is wrong with %j', async (args, message) => {
  const { code, stderr } = await runSeamline(args, store.env);
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
});
