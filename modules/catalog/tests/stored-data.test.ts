import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { createDatabase } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { usd } from '#tests/support/shop.ts';
import { startStore } from '#tests/support/store.ts';
import { catalogContract } from '../index.ts';

/** More than two batches. */
const PRODUCTS = 450;

/** What the first release leaves of a product that it writes: plain words, and the lowest price. */
const LIST_AS_FIRST_RELEASE = `
  update catalog.listings set terms = $$'kaffeetasse':1A '#option:farbe=rot':1 '#option:farbe=blau':1$$;
  update catalog.lowest_prices set amounts = null;
  delete from catalog.offers`;

const COUNTS = `{
  word: products(search: "kaffee") { totalCount }
  part: products(search: "tasse") { totalCount }
  cheap: products(filter: { minPrice: "50", maxPrice: "120" }) { totalCount }
  dear: products(filter: { minPrice: "200" }) { totalCount }
  cheapRed: products(filter: { maxPrice: "120", options: [{ name: "Farbe", values: ["Rot"] }] }) { totalCount }
  cheapBlue: products(filter: { maxPrice: "120", options: [{ name: "Farbe", values: ["Blau"] }] }) { totalCount }
}`;

let database;
const stores = [];

async function counts() {
  const lists = Object.entries(await stores[0].guest.query(COUNTS));
  return Object.fromEntries(lists.map(([name, { totalCount }]) => [name, totalCount]));
}

beforeAll(async () => {
  database = await createDatabase();
  stores.push(await startStore({ database }));

  const products = Array.from({ length: PRODUCTS }, (_, index) => ({
    slug: `cup-${index}`,
    name: 'Kaffeetasse',
    optionNames: ['Farbe'],
    variants: [
      { optionValues: ['Rot'], prices: [usd('100')] },
      { optionValues: ['Blau'], prices: [usd('250')] },
    ],
  }));
  await stores[0].runtime.clientOf(catalogContract).importProducts({ products, dryRun: false });
});

afterAll(async () => {
  for (const store of stores) await store.stop();
  await database.drop();
});

it('gives a default to a field that a stored image lacks', async () => {
  await database.query(
    `update catalog.products set images = '[{"url": "https://example.com/a.png"}]'`,
  );
  const [{ guest, staff }] = stores;
  const images = [{ url: 'https://example.com/a.png', alt: null }];

  const { product } = await guest.query('{ product(slug: "cup-0") { id images { url alt } } }');
  expect(product.images).toEqual(images);

  await staff.mutate('updateProduct', { id: product.id, vendor: 'Acme' });
  const catalog = stores[0].runtime.clientOf(catalogContract);
  const [[, exported]] = await catalog.exportProducts([{ after: null, first: 2 }]);
  expect(exported.images).toEqual(images);
});

it('serves the listings of an earlier release, and reindexes them when a process starts', async () => {
  await database.query(`update catalog.inbox set run_at = now() + interval '1 day'`);
  await database.query(LIST_AS_FIRST_RELEASE);
  const changedAt = () => database.query('select max(updated_at) from catalog.products');
  const before = await changedAt();
  expect(await counts()).toMatchObject({
    word: PRODUCTS,
    part: 0,
    cheap: PRODUCTS,
    cheapRed: PRODUCTS,
  });

  stores.push(...(await Promise.all([startStore({ database }), startStore({ database })])));
  expect((await counts()).part).toBeGreaterThan(0);

  await eventually(async () => {
    const all = PRODUCTS;
    expect(await counts()).toEqual({
      word: all,
      part: all,
      cheap: all,
      dear: all,
      cheapRed: all,
      cheapBlue: 0,
    });
  });
  expect(await changedAt()).toEqual(before);
});

it('reindexes what a process of an earlier release writes later', async () => {
  await database.query(LIST_AS_FIRST_RELEASE);

  await eventually(async () => {
    await database.query('update catalog.inbox set run_at = now()');
    expect((await counts()).part).toBe(PRODUCTS);
  });
});
