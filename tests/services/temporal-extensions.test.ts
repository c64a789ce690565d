import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { extensionSuite } from '#tests/extensions/behaviour.ts';
import { ledgerOf, modulesOf, QUIET } from '#tests/extensions/scripted.ts';
import { startTopology } from '#tests/support/topologies.ts';
import { finishes, historyOf, movesOf, orderOne, useTemporal } from './temporal-support.ts';

const temporal = useTemporal();
const store = {};

beforeAll(async () => {
  const env = { ...temporal.newStoreSettings(), ...QUIET };
  Object.assign(store, await startTopology({ env, modules: modulesOf(), extracted: ['points'] }));
});
afterAll(() => store.stop?.());

extensionSuite(store);

it("makes each move of another module's step an activity", async () => {
  const order = await orderOne(store, { paymentToken: 'test_decline' });

  expect(await finishes(store, order, 'PAYMENT_FAILED')).toBe('temporal');
  expect(movesOf(await historyOf(temporal, order))).toEqual([
    'run stock',
    'run extension:points',
    'run extension:vouchers',
    'run payment',
    'undo extension:vouchers',
    'undo extension:points',
    'undo stock',
  ]);
  expect(await ledgerOf(store, 'points', order)).toEqual(['run', 'compensate']);
});
