import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { importInto, useFiles } from '../../modules/bulk/tests/files.ts';
import { runSeamline } from '#tests/support/processes.ts';
import { useStore } from '#tests/support/store.ts';

// Real exports of other systems. They are other people's work, so they are kept outside the project.
const FOLDER = process.env.SEAMLINE_SAMPLES;
if (!FOLDER) throw new Error('Set SEAMLINE_SAMPLES to the folder that holds the sample exports.');

const SAMPLES = [
  { file: 'shopify-apparel.csv', products: 20, variants: 22 },
  { file: 'shopify-home-and-garden.csv', products: 20, variants: 21 },
  { file: 'shopify-jewelry.csv', products: 20, variants: 23 },
  { file: 'vendure.csv', products: 54, variants: 88 },
  // Of 18 products, one is grouped and one external. Two have the 7 variations, and 14 have none.
  // One of those is hidden from the catalog.
  {
    file: 'woocommerce.csv',
    products: 16,
    variants: 21,
    skipped: ['"grouped"', '"external"'],
    published: { products: 15, variants: 20, cents: 61_700 },
  },
  {
    file: 'shopify-bicycles.csv',
    products: 284,
    variants: 1121,
    published: { products: 226, variants: 950, cents: 10_447_453 },
  },
];

const PAGE = `query ($after: String, $statuses: [ProductStatus!]) {
  products(first: 50, after: $after, filter: { statuses: $statuses }) {
    nodes { variants { price { amount } } }
    pageInfo { endCursor }
  }
}`;

async function tally(client, statuses) {
  const found = { products: 0, variants: 0, cents: 0 };
  let after = null;
  do {
    const { nodes, pageInfo } = (await client.query(PAGE, { after, statuses })).products;
    found.products += nodes.length;
    for (const { price } of nodes.flatMap(({ variants }) => variants)) {
      found.variants++;
      found.cents += Number(price.amount.replace('.', ''));
    }
    after = pageInfo.endCursor;
  } while (after);
  return found;
}

const save = useFiles();

describe.each(SAMPLES)('$file', ({ file, products, variants, skipped = [], published }) => {
  const store = useStore();
  const path = join(FOLDER, file);
  const nothingChanged = {
    products: { created: 0, updated: 0, unchanged: products },
    restocked: 0,
  };

  it('imports with its known counts', async () => {
    const report = await importInto(store, path);

    expect(report.skipped.map(({ reason }) => reason)).toEqual(
      skipped.map((type) => expect.stringContaining(type)),
    );
    expect(await tally(store.staff, ['PUBLISHED', 'DRAFT'])).toMatchObject({ products, variants });
    expect(await tally(store.guest)).toMatchObject(published ?? { products, variants });
  });

  it('changes nothing the second time', async () => {
    expect(await importInto(store, path)).toMatchObject(nothingChanged);
  });

  it('exports a file that changes nothing either', async () => {
    const { stdout } = await runSeamline(['export'], store.environment);
    expect(await importInto(store, save(stdout))).toMatchObject({ ...nothingChanged, skipped: [] });
  });
});
