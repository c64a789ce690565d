import { afterEach, describe, expect, it } from '@jest/globals';
import { startServer } from '#app/server.ts';
import { createDatabase } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { runSeamline } from '#tests/support/processes.ts';
import { checkoutInput, fillCart, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { startStore } from '#tests/support/store.ts';
import { place, useTopology } from '#tests/support/topologies.ts';
import { extensionSuite } from './behaviour.ts';
import {
  fail,
  ledgerOf,
  modulesOf,
  points,
  QUIET,
  resetScript,
  sagaIsAt,
  script,
} from './scripted.ts';

afterEach(resetScript);

describe('with the owner and one module extracted', () => {
  const modules = modulesOf();
  const store = useTopology({ modules, env: QUIET, extracted: ['orders', 'points'] });

  extensionSuite(store);

  it('refuses checkouts while the module is down, and finishes its sagas when it is back', async () => {
    const lines = [[await stockVariant(store), 1]];
    const paid = await placeOrder(store.guest, lines);
    await sagaIsAt(store, paid, null);
    script.points.run = fail;
    const open = await placeOrder(store.guest, lines);
    await sagaIsAt(store, open, 'extension:points');

    await store.servers.points.stop();
    resetScript();
    const input = checkoutInput(await fillCart(store.guest, lines));
    expect((await store.guest.attempt('placeOrder', input)).errors).toMatchObject([
      { code: 'EXTENSION_FAILED' },
    ]);
    await store.staff.mutate('cancelOrder', { id: paid.id });
    await eventually(async () => {
      const { facts } = await sagaIsAt(store, paid, 'extension:points');
      expect(facts.slice(-2)).toEqual(['extension:points.postponed', 'stock.released']);
    });

    const { environment } = store;
    store.servers.points = await startServer({ environment, modules, only: 'points' });
    await place(store, 'points', [store.servers.points.url]);

    expect(await sagaIsAt(store, open, null)).toMatchObject({ status: 'PAID' });
    expect(await sagaIsAt(store, paid, null)).toMatchObject({ status: 'CANCELLED' });
    expect(await ledgerOf(store, 'points', open)).toEqual(['run']);
    expect(await ledgerOf(store, 'points', paid)).toEqual(['run', 'compensate']);
  });

  it('leaves books that balance', async () => {
    await eventually(async () => {
      expect(await runSeamline(['audit'], store.environment)).toMatchObject({ code: 0 });
    });
  });
});

describe('a step whose module has left the config', () => {
  it('becomes a dead letter on a cancellation, until the step is retired', async () => {
    const database = await createDatabase();
    async function running(options, work) {
      const store = await startStore({ database, env: QUIET, ...options });
      try {
        return await work(store);
      } finally {
        await store.stop();
      }
    }

    try {
      const order = await running({ modules: modulesOf({ modules: [points] }) }, async (store) => {
        const placed = await placeOrder(store.guest, [[await stockVariant(store), 1]]);
        await sagaIsAt(store, placed, null);
        return placed;
      });

      await running({}, async (store) => {
        await store.staff.mutate('cancelOrder', { id: order.id });
        await eventually(async () => {
          const [letter] = await store.runtime.registry.endpointOf('orders').deadLetters(10);
          expect(JSON.stringify(letter)).toContain('name points in SEAMLINE_RETIRED_SAGA_STEPS');
        });
        await eventually(async () => {
          const { status, facts } = await sagaIsAt(store, order, 'extension:points');
          expect([status, facts.at(-1)]).toEqual(['CANCELLED', 'stock.released']);
        });
      });

      await running({ env: { SEAMLINE_RETIRED_SAGA_STEPS: 'points' } }, async (store) => {
        await store.runtime.registry.endpointOf('orders').replayDeadLetters('all');
        expect((await sagaIsAt(store, order, null)).facts.at(-1)).toBe('extension:points.skipped');
      });
    } finally {
      await database.drop();
    }
  });
});
