import { strict as assert } from 'node:assert';
import { runSql } from '../harness/workbench.ts';
import type { SeamlineShop } from '../shops/seamline.ts';

export const BIG = 'big';

const PRODUCTS = 250;
const COLLECTIONS = 250;
const COLORS = 64;
const SIZES = 32;

/** A full page of products, each with 2,048 variants, 250 tags and the longest description. */
export async function stockLargestCatalog(shop: SeamlineShop): Promise<void> {
  const staff = await shop.signInAsStaff();

  async function create(thing: 'Product' | 'Collection', input: object): Promise<void> {
    const { made } = await shop.client.query<{ made: { errors: unknown[] } }>(
      `mutation ($input: Create${thing}Input!) { made: create${thing}(input: $input) { errors { message } } }`,
      { input },
      staff,
    );
    assert.deepEqual(made.errors, []);
  }

  const variants = Array.from({ length: COLORS * SIZES }, (_, n) => ({
    name: `Variant ${n}`,
    optionValues: [`Color ${n % COLORS}`, `Size ${Math.floor(n / COLORS)}`],
    price: { amount: `${10 + n}.00`, currency: 'USD' },
  }));
  const product = {
    name: 'A large product',
    status: 'PUBLISHED',
    description: 'Well made. '.repeat(9090),
    tags: Array.from({ length: 250 }, (_, n) => `tag-${n}`),
    optionNames: ['Color', 'Size'],
  };

  await create('Product', { ...product, slug: BIG, variants });
  for (let n = 1; n < PRODUCTS; n++) {
    await create('Product', { ...product, slug: `${BIG}-${n}`, variants: variants.slice(0, 1) });
  }
  for (let n = 0; n < COLLECTIONS; n++) {
    await create('Collection', { slug: `collection-${n}`, name: `Collection ${n}` });
  }
  await shop.settle();

  // Through the API, half a million variants would take minutes.
  await runSql(
    shop.settings.DATABASE_URL,
    `insert into catalog.variants
     select copy.* from catalog.products p, catalog.variants v,
       jsonb_populate_record(v, jsonb_build_object('id', gen_random_uuid(), 'product_id', p.id)) copy
     where p.slug <> '${BIG}' and v.name <> 'Variant 0'
       and v.product_id = (select id from catalog.products where slug = '${BIG}')`,
  );
  await runSql(shop.settings.DATABASE_URL, 'vacuum analyze');
}
