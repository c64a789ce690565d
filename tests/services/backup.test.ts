import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from '@jest/globals';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import { clientOf } from '#tests/support/clients.ts';
import { createDatabase } from '#tests/support/database.ts';
import { availableStock, orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { startStore } from '#tests/support/store.ts';

/** Runs the first block of commands under a heading of the manual, word for word. */
async function followManual(heading, cwd, DATABASE_URL) {
  const manual = await readFile(join(PACKAGE_ROOT, 'docs/guides/operations.md'), 'utf8');
  const [, commands] = new RegExp(`^## ${heading}\n.*?\`\`\`sh\n(.*?)\`\`\``, 'ms').exec(manual);

  const script = `seamline() { node "$PACKAGE_ROOT/bin/seamline.js" "$@"; }\n${commands}`;
  const env = { PATH: process.env.PATH, PACKAGE_ROOT, DATABASE_URL };
  await promisify(execFile)('sh', ['-ec', script], { cwd, env });
}

it('restores a running store from a dump, and finishes the order that was under way', async () => {
  await using made = new AsyncDisposableStack();
  const folder = await mkdtemp(join(tmpdir(), 'seamline-backup-'));
  made.defer(() => rm(folder, { recursive: true }));

  // With no worker, an order stays where its request left it.
  const original = made.adopt(await startStore({ role: 'web' }), (store) => store.stop());
  const variant = await stockVariant(original, { stock: 10 });
  const buyer = await original.signUp();
  const underWay = await placeOrder(buyer, [[variant, 3]]);

  await followManual('Backup', folder, original.database.url);
  await placeOrder(original.guest, [[variant, 1]]);

  const database = made.adopt(await createDatabase(), (each) => each.drop());
  await followManual('Restore', folder, database.url);
  const orders = await database.query('select id, status from orders.orders');
  expect(orders).toEqual([{ id: underWay.id, status: expect.not.stringMatching('PAID') }]);

  const restored = made.adopt(await startStore({ database }), (store) => store.stop());
  await orderReaches(clientOf(restored.url, buyer.token), underWay, 'PAID');

  const next = await placeOrder(restored.guest, [[variant, 2]]);
  await orderReaches(restored.guest, next, 'PAID');
  expect(Number(next.number)).toBeGreaterThan(Number(underWay.number));
  expect(await availableStock(restored, variant)).toBe(5);
}, 300_000);
