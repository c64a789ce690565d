import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { catalogContract } from 'seamline/modules/catalog';
import {
  eventually,
  orderReaches,
  placeOrder,
  startModule,
  startStore,
  stockVariant,
} from 'seamline/testing';
import { query } from '#tests/support/database.ts';
import { catalog } from '../../modules/catalog/module.ts';
import { inventory } from '../../modules/inventory/module.ts';

async function exists({ url }) {
  const name = new URL(url).pathname.slice(1);
  const server = process.env.SEAMLINE_TEST_DATABASE_URL;
  return (await query(server, 'select from pg_database where datname = $1', [name])).length > 0;
}

describe('startStore', () => {
  test('sells with the config of the working folder and a module extracted', async () => {
    await using store = await startStore({
      extracted: ['inventory'],
      env: { SEAMLINE_CURRENCY: 'EUR' },
    });
    const buyer = await store.signUp();
    const variant = await stockVariant(store, { price: '4.50', currency: 'EUR' });

    const order = await placeOrder(buyer, [[variant, 2]]);

    expect(await orderReaches(buyer, order, 'PAID', 'number')).toMatchObject({
      number: order.number,
    });
    expect(await store.database.query('select placements from platform.topology')).toMatchObject([
      { placements: { inventory: { runner: [expect.stringMatching(/^http:/)] } } },
    ]);
  });

  test('serves guests with no commerce module, and leaves nothing when it stops', async () => {
    const store = await startStore({ config: { commerce: false, modules: [catalog] } });

    expect(await store.guest.query('{ product(slug: "none") { id } }')).toEqual({ product: null });
    await expect(store.signUp()).rejects.toThrow('without the identity module');
    await expect(store.staff.query('{ __typename }')).rejects.toThrow('identity module');

    await store.stop();
    await store.stop();
    expect(await exists(store.database)).toBe(false);
    await expect(fetch(store.url)).rejects.toThrow();
  });

  test('refuses a wrong config, and a module to extract that it lacks', async () => {
    await expect(startStore({ config: { module: [] } })).rejects.toThrow('at module: ');
    await expect(startStore({ extracted: ['stock'] })).rejects.toThrow('no module "stock"');
  });
});

describe('startModule', () => {
  test('gives the module its config, and stops it on disposal', async () => {
    const seen = [];
    const watched = {
      ...catalog,
      services: (setup) => (seen.push(setup.config), catalog.services(setup)),
    };
    const alone = await startModule(watched, { config: { customFields: {} } });

    expect(seen).toMatchObject([{ customFields: {} }]);
    expect(await alone.contract(catalogContract).products([randomUUID()])).toEqual([null]);

    await alone[Symbol.asyncDispose]();
    expect(await exists(alone.database)).toBe(false);
  });

  test('refuses a double for an operation that the contract lacks', async () => {
    const doubles = { catalog: { variant: () => [] } };

    await expect(startModule(inventory, { doubles })).rejects.toThrow(
      /catalog has no operation "variant"\. Expected one of .*variants/,
    );
  });
});

test('eventually gives up with the last error', async () => {
  let attempts = 0;
  const failing = eventually(
    () => {
      throw new Error(`Attempt ${++attempts}`);
    },
    { timeoutMs: 0 },
  );

  expect((await failing.catch((error) => error)).message).toBe(`Attempt ${attempts}`);
});
