import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { commerceModules as modules } from '#app/modules.ts';
import { eventually } from '#tests/support/eventually.ts';
import { startIsolated, useIsolated } from '#tests/support/isolated.ts';

const moduleNamed = (name) => modules.find((module) => module.name === name);

describe.each(modules)('$name alone', (module) => {
  const alone = useIsolated(module);

  test('serves its subgraph from a database with no other module in it', async () => {
    const { _service } = await alone.guest.query('{ _service { sdl } }');
    const schemas = await alone.database.query(
      `select schemaname from pg_tables where tablename = 'inbox'`,
    );

    expect(_service.sdl).toContain('@link');
    expect(schemas).toEqual([{ schemaname: module.name }]);
  });

  test('runs its recurring jobs without a failure', async () => {
    await eventually(async () => {
      const jobs = await alone.database.query(
        `select run_at > created_at + interval '10 seconds' as ran, last_error
         from ${module.name}.inbox where listener = 'prune-messages' or last_error is not null`,
      );
      expect(jobs).toEqual([{ ran: true, last_error: null }]);
    });
  });

  test('answers the reads of its contract that take an id', async () => {
    const id = randomUUID();

    for (const [name, { key }] of Object.entries(module.provides.operations)) {
      if (key?.safeParse(id).success) expect(await alone.contract()[name]([id])).toHaveLength(1);
    }
  });
});

describe('test doubles', () => {
  const [knownId, brokenId] = [randomUUID(), randomUUID()];
  const variant = {
    id: knownId,
    productId: randomUUID(),
    productName: 'Test Product',
    name: 'Standard',
    sku: null,
    purchasable: true,
    prices: [{ minorUnits: 1000n, currency: 'USD' }],
    weightGrams: 0,
    taxClass: 'standard',
  };
  const answers = { [knownId]: variant, [brokenId]: { id: brokenId } };

  const alone = useIsolated(moduleNamed('inventory'), {
    env: { SEAMLINE_LOG_LEVEL: 'silent' },
    doubles: { catalog: { variants: (ids) => ids.map((id) => answers[id] ?? null) } },
  });
  const addBatch = (variantId) =>
    alone.staff.attempt('addStockBatch', { variantId, reference: randomUUID(), quantity: 3 });

  test('decide what the module learns from the contracts that it requires', async () => {
    expect((await addBatch(knownId)).errors).toEqual([]);
    expect((await addBatch(randomUUID())).errors).toMatchObject([{ field: ['variantId'] }]);
  });

  test('cannot give an answer that the real contract does not allow', async () => {
    await expect(addBatch(brokenId)).rejects.toThrow('INTERNAL_SERVER_ERROR');
  });

  test('are refused for a module that is not required', async () => {
    await expect(
      startIsolated(moduleNamed('catalog'), { doubles: { orders: {} } }),
    ).rejects.toThrow('catalog does not require orders');
  });
});
