import { defineModule, fulfil, identifier, sql } from 'seamline';
import { checkoutCheck, ordersContract, priceAdjustment, sagaStep } from 'seamline/modules/orders';
import { commerceModules } from '#app/modules.ts';
import { projectOf } from '#platform/project/project.ts';
import { eventually } from '#tests/support/eventually.ts';
import { readOrder } from '#tests/support/shop.ts';

/** What each module does besides writing its ledger, as `script.points.run = (order) => …`. */
export const script = { points: {}, vouchers: {} };

export function resetScript() {
  Object.assign(script, { points: {}, vouchers: {} });
}

function scripted(name) {
  const ledger = identifier(name, 'ledger');
  const each = (part) => (_scope, carts) => {
    script[name].onBatch?.(part, carts);
    return Promise.all(carts.map(async (cart) => (await script[name][part]?.(cart)) ?? null));
  };
  const noted = (part) => async (work, order) => {
    await work.db.run(sql`insert into ${ledger} (order_id, entry) values (${order.id}, ${part})`);
    await script[name][part]?.(order, work);
  };

  return defineModule({
    name,
    folder: new URL(`${name}/`, import.meta.url),
    requires: { orders: ordersContract },
    extensions: [
      fulfil(checkoutCheck, { check: each('check') }),
      fulfil(priceAdjustment, { adjust: each('adjust') }),
      fulfil(sagaStep, { run: noted('run'), compensate: noted('compensate') }),
    ],
  });
}

export const points = scripted('points');
export const vouchers = scripted('vouchers');

export function modulesOf(config = {}) {
  const given = { modules: [points, vouchers], ...config };
  return projectOf(given, { root: '.', builtIn: commerceModules }).modules;
}

/** These tests make modules fail, and the store logs each failure. */
export const QUIET = { SEAMLINE_LOG_LEVEL: 'silent' };

export function fail() {
  throw new Error('A secret of the module.');
}

/** What a module's step has committed for an order. */
export async function ledgerOf({ database }, module, { id }) {
  const rows = await database.query(
    `select entry from ${module}.ledger where order_id = $1 order by id`,
    [id],
  );
  return rows.map(({ entry }) => entry);
}

/** Waits until the saga's next step is `step`, which is null once it has settled. */
export function sagaIsAt({ staff }, order, step, selection = '') {
  return eventually(async () => {
    const saga = 'saga { state nextStep timeline { step outcome } }';
    const found = await readOrder(staff, order, `status ${saga} ${selection}`);
    if (found.saga.nextStep !== step || (!step && found.saga.state !== 'SETTLED')) {
      throw new Error(`The saga is at ${JSON.stringify(found.saga)}.`);
    }
    return { ...found, facts: found.saga.timeline.map((each) => `${each.step}.${each.outcome}`) };
  });
}

/** Makes the step that an order is waiting for an hour old. */
export async function passStepDeadline({ database }, { id }) {
  await database.query(
    `update orders.orders set journal = jsonb_set(journal, '{-1,at}', $2) where id = $1`,
    [id, JSON.stringify(new Date(Date.now() - 3_600_000))],
  );
}
