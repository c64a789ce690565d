import { cp, mkdir, mkdtemp, realpath, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { expect } from '@jest/globals';
import { withConnection } from '#platform/database/direct-connection.ts';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import { usersOf } from '#tests/support/clients.ts';
import { createDatabase } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { runSeamline, startProcess } from '#tests/support/processes.ts';
import { testSettings } from '#tests/support/settings.ts';
import {
  availableStock,
  orderReaches,
  placeOrder,
  shipmentOf,
  stockVariant,
} from '#tests/support/shop.ts';

/** Each write of points waits for a lock that is named by its reason, so a test can hold it midway. */
const HOLD_WRITES = `
  create function loyalty.hold() returns trigger language plpgsql as
    'begin perform pg_advisory_xact_lock(hashtext(new.reason)); return new; end';
  create trigger hold after insert on loyalty.entries for each row execute function loyalty.hold();
`;

/** A copy of the example outside the checkout, linked to Seamline as `npm install` would link it. */
export async function copyExample() {
  const cwd = await realpath(await mkdtemp(join(tmpdir(), 'seamline-loyalty-')));
  await cp(join(PACKAGE_ROOT, 'examples/loyalty'), cwd, {
    recursive: true,
    filter: (path) => !/^(node_modules|\.seamline|\.cache)$/.test(basename(path)),
  });
  await mkdir(join(cwd, 'node_modules'));
  await symlink(PACKAGE_ROOT, join(cwd, 'node_modules/seamline'));
  for (const name of ['node_modules/@types', 'node_modules/graphql']) {
    await symlink(join(PACKAGE_ROOT, name), join(cwd, name));
  }

  return { cwd, [Symbol.asyncDispose]: () => rm(cwd, { recursive: true }) };
}

/**
 * Spends points on an order whose card is declined. The extracted module is killed in the middle of
 * its step, and again in the middle of the compensation. Returns the runner of that order's saga.
 */
export async function declineThroughKills(settings = {}) {
  await using opened = new AsyncDisposableStack();
  const { cwd } = opened.use(await copyExample());
  const database = opened.adopt(await createDatabase(), (each) => each.drop());
  const env = testSettings(database.url, { ...settings, SEAMLINE_LOG_LEVEL: 'info' });
  const server = opened.adopt(await startProcess(env, [], { cwd }), (each) => each.stop());

  const store = await usersOf(server.url);
  const variant = await stockVariant(store, { price: '150.00', stock: 5 });
  const buyer = await store.signUp();
  const points = async () => (await buyer.query('{ me { loyaltyPoints } }')).me.loyaltyPoints;

  const first = await placeOrder(buyer, [[variant, 1]]);
  await store.staff.mutate('dispatchShipment', { id: await shipmentOf(store, first) });
  await eventually(async () => expect(await points()).toBe(150));

  expect(await runSeamline(['extract', 'loyalty'], env, { cwd })).toMatchObject({ code: 0 });
  await database.query(HOLD_WRITES);

  const order = await withConnection(database.url, async (_db, holder) => {
    await holder.query(
      "select pg_advisory_lock(hashtext('spent')), pg_advisory_lock(hashtext('returned'))",
    );
    const checkout = { customFields: { usePoints: true }, paymentToken: 'test_decline' };
    const placed = await placeOrder(buyer, [[variant, 1]], checkout);

    for (const reason of ['spent', 'returned']) {
      await killDuringWrite(server, holder, reason);
      await holder.query('select pg_advisory_unlock(hashtext($1))', [reason]);
    }
    return placed;
  });

  const { saga } = await eventually(async () => {
    const failed = await orderReaches(
      store.staff,
      order,
      'PAYMENT_FAILED',
      'saga { state runner }',
    );
    expect(failed.saga.state).toBe('SETTLED');
    return failed;
  });
  expect(
    await database.query(
      'select reason, points from loyalty.entries where order_id = $1 order by points',
      [order.id],
    ),
  ).toEqual([
    { reason: 'spent', points: -100 },
    { reason: 'returned', points: 100 },
  ]);
  await eventually(async () => expect(await points()).toBe(150));
  expect(await availableStock(store, variant)).toBe(4);
  expect(await runSeamline(['audit'], env, { cwd })).toMatchObject({ code: 0 });
  return saga.runner;
}

async function killDuringWrite({ output }, holder, reason) {
  const children = () => [...output.stderr.matchAll(/"childPid":(\d+)/g)].map(([, pid]) => pid);
  const waiting = `
    select from pg_locks
    where locktype = 'advisory' and not granted and objid = hashtext($1)::oid
      and pg_backend_pid() = any(pg_blocking_pids(pid))`;

  await eventually(async () => {
    expect((await holder.query(waiting, [reason])).rowCount).toBeGreaterThan(0);
    // Throws until the process that does the write has been announced.
    process.kill(Number(children().at(-1)), 'SIGKILL');
  });
}
