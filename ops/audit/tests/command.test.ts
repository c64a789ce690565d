import { randomUUID } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from '@jest/globals';
import { query } from '#tests/support/database.ts';
import { runSeamline } from '#tests/support/processes.ts';
import { useTopology } from '#tests/support/topologies.ts';
import { salesOf } from './sales.ts';

const store = useTopology({ extracted: ['payments'] });
const sales = salesOf(store);
const folder = await mkdtemp(join(tmpdir(), 'seamline-audit-'));
const seamline = (...args) => runSeamline(args, store.environment);
let order, paymentsUrl;

afterAll(() => rm(folder, { recursive: true }));

async function fileOf(text) {
  const path = join(folder, randomUUID());
  await writeFile(path, text);
  return path;
}

it('passes a running store whose payments have their own process and database', async () => {
  order = await sales.paid();
  const url = store.servers.payments.url;
  expect(await seamline('extract', 'payments', '--url', url, '--own-database')).toMatchObject({
    code: 0,
  });
  await store.runtime.topology.refresh();
  const { database } = store.runtime.topology.placementOf('payments');
  paymentsUrl = Object.assign(new URL(store.database.url), { pathname: `/${database}` }).href;

  const file = await fileOf(`\uFEFF${order.id.toUpperCase()}\r\n\r\n`);
  const { code, stdout } = await seamline('audit', '--orders', file, '--json');

  expect(JSON.parse(stdout)).toMatchObject({
    violations: [],
    checked: { acknowledged: 1, orders: 1, batches: 1 },
  });
  expect(code).toBe(0);
});

it('prints a line for each violation, or JSON, and exits with 1', async () => {
  await query(paymentsUrl, 'update payments.test_provider_charges set amount = 4000');
  const missing = randomUUID();
  const args = ['audit', '--patience', '1', '--orders', await fileOf(missing)];

  const text = await seamline(...args);
  expect(text.stdout.split('\n')).toEqual([
    `order-missing: order ${missing}: It was acknowledged, but the store has no such order.`,
    `provider-ledger: order ${order.id}: The provider took 40.00 USD, and it should be 20.00 USD.`,
    expect.stringMatching(/^Checked: orders 1, batches 1, wallets 0, coupons 0, events \d+, ack/),
    '2 violations.',
    '',
  ]);
  expect(text.code).toBe(1);

  const json = await seamline(...args, '--json');
  expect(JSON.parse(json.stdout)).toMatchObject({
    violations: [
      { check: 'order-missing' },
      { check: 'provider-ledger', subject: `order ${order.id}` },
    ],
    violationCount: 2,
  });
  expect(json.code).toBe(1);
});

it('exits with 2 for a file that is not a list of ids', async () => {
  const { code, stderr } = await seamline('audit', '--orders', await fileOf(`${order.id}\n1001\n`));

  expect(stderr).toMatch(/^The audit did not finish: Cannot read .*line 2 is not an order's id/);
  expect(code).toBe(2);
});

it('exits with 2, and passes nothing, while a module is down', async () => {
  await store.servers.payments.stop();

  expect(await seamline('audit')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('The payments module is unavailable'),
  });
});
