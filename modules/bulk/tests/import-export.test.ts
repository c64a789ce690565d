import { readFileSync } from 'node:fs';
import { describe, expect, it } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { stockDemoCatalog } from '#ops/demo/demo-catalog.ts';
import { runSeamline } from '#tests/support/processes.ts';
import { addBatch, usd } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { useTopology } from '#tests/support/topologies.ts';
import { importInto, useFiles } from './files.ts';

const env = { SEAMLINE_CURRENCIES: 'JPY,KWD' };
const store = useStore({ env });
const save = useFiles();
const load = (...rows) => importInto(store, save(rows.join('\n')));

const FIELDS = `slug name description status vendor tags images { url alt } options { name values }
  collections { slug name }
  variants {
    name sku optionValues imageUrl weightGrams taxClass prices { amount currency }
    stock { tracked available }
  }`;

async function productAt(slug, selection = FIELDS) {
  const query = `query ($slug: String!) { product(slug: $slug) { ${selection} } }`;
  return (await store.staff.query(query, { slug })).product;
}

async function wholeCatalog({ staff }) {
  const filter = '{ statuses: [DRAFT, PUBLISHED, ARCHIVED] }';
  return (await staff.query(`{ products(filter: ${filter}) { nodes { ${FIELDS} } } }`)).products
    .nodes;
}

describe('the demo catalog', () => {
  const empty = useStore({ env });

  it('is made once when two servers start together', async () => {
    await Promise.all([stockDemoCatalog(empty.runtime), stockDemoCatalog(empty.runtime)]);

    const products = await wholeCatalog(empty);
    expect(products).toHaveLength(8);
    expect(products[0].images[0].url).toMatch(/^data:image\/svg\+xml;base64,/);
    expect(products[0].variants[0].stock).toEqual({ tracked: true, available: 120 });
    expect(products[2].variants[0].stock.tracked).toBe(false);
  });

  it('stays out of a store that has a product, even a draft', async () => {
    await load('Name,Price,Status', 'Unfinished,1,draft');
    await stockDemoCatalog(store.runtime);
    expect(await productAt('stoneware-mug')).toBeNull();
  });
});

describe('an import', () => {
  const TEE = ['Name,Size,Colour,SKU,Price,Quantity', 'Tee,S,Red,T,10,5', 'Tee,M,Red,T,12,6'];
  const tee = () =>
    productAt('tee', 'updatedAt variants { id name price { amount } stock { available } }');

  it('reports in a dry run what it would do, and writes nothing', async () => {
    const { stdout, code } = await runSeamline(
      ['import', save(TEE.join('\n')), '--dry-run'],
      store.environment,
    );

    expect(stdout).toContain('Would import 1 product (1 published) with 2 variants.');
    expect(stdout).toContain('Stock: changed for 2 variants.');
    expect(stdout).toContain('create tee');
    expect(code).toBe(0);
    expect(await tee()).toBeNull();
  });

  it('changes nothing the second time, also when both run at once', async () => {
    const reports = await Promise.all([load(...TEE), load(...TEE)]);
    expect(reports.map(({ products }) => products.created).sort()).toEqual([0, 1]);

    const before = await tee();
    expect(before.variants).toMatchObject([
      { name: 'S / Red', stock: { available: 5 } },
      { name: 'M / Red', stock: { available: 6 } },
    ]);
    expect(await load(...TEE)).toMatchObject({ products: { unchanged: 1 }, restocked: 0 });
    expect(await tee()).toEqual(before);
  });

  it('knows a variant by its options, in any order, and keeps those that it does not list', async () => {
    const [small, medium] = (await tee()).variants;
    await load('Name,Colour,Size,SKU,Price', 'Tee,red,M,NEW,13', 'Tee,Blue,M,NEW,14');

    expect((await tee()).variants).toMatchObject([
      small,
      { ...medium, price: { amount: '13.00' } },
      { name: 'Blue / M' },
    ]);
  });

  it('takes variants off sale when the options no longer describe them', async () => {
    await load('Name,Material,Price', 'Tee,Linen,30');
    expect((await tee()).variants).toMatchObject([{ name: 'Linen' }]);
  });

  it('keeps a variant without options when a second one joins it', async () => {
    await load('Name,SKU,Price', 'Cup,C-1,3');
    const [{ id }] = (await productAt('cup', 'variants { id }')).variants;

    await load('Name,SKU,Price', 'Cup,C-2,4', 'Cup,C-1,3');
    expect((await productAt('cup', 'variants { id sku }')).variants).toMatchObject([
      { id, sku: 'C-1' },
      { sku: 'C-2' },
    ]);
  });

  it('sanitises HTML, and leaves alone what a later file has no column for', async () => {
    await load('Name,Price,Description', 'Lamp,9,<p onclick=x()>Bright<script>x()</script></p>');
    await load('Name,Price (JPY)', 'Lamp,"¥1,400"');

    expect(await productAt('lamp')).toMatchObject({
      description: '<p>Bright</p>',
      variants: [{ prices: [{ amount: '1400', currency: 'JPY' }, usd('9.00')] }],
    });
  });

  it('lists what the catalog refuses by row and column, leaves no half product, and fails', async () => {
    const rows = [
      'Name,Size,SKU,Price',
      'Hat,S,,1',
      'Hat,s,,2',
      `Sock,S,${'x'.repeat(300)},1`,
      'Belt,S,,1',
    ];
    const { stdout, code } = await runSeamline(
      ['import', save(rows.join('\n'))],
      store.environment,
    );

    expect(stdout).toContain('Products: 1 created, 0 updated, 0 unchanged, 2 skipped.');
    expect(stdout).toContain('Row 3: the product has two variants "s". ("Hat", 2 rows)');
    expect(stdout).toMatch(/Row 4, column "SKU": .*255/);
    expect(code).toBe(1);
    expect(await productAt('hat')).toBeNull();
  });

  it('writes nothing of a file that is malformed far down', async () => {
    const rows = Array.from({ length: 3000 }, (_, index) => `Early ${index},1`);
    await expect(load('Name,Price', ...rows, '"Broken,1')).rejects.toThrow(/^Row 3002: /);
    expect(await productAt('early-0')).toBeNull();
  });
});

describe('an export', () => {
  const copy = useTopology({ env, extracted: ['catalog', 'inventory'] });

  it('names a file that it cannot write', async () => {
    const { code, stderr } = await runSeamline(
      ['export', `${save('')}.none/a.csv`],
      store.environment,
    );
    expect({ code, stderr }).toEqual({
      code: 1,
      stderr: expect.stringMatching(/^Cannot write .*ENOENT/),
    });
  });

  it('holds no formula, and imports as the same catalog into a store whose modules run apart', async () => {
    const { product } = await store.staff.mutate(
      'createProduct',
      {
        slug: 'awkward',
        name: '=SUM(A1:A9)',
        description: '- Tom & Jerry; "quoted",\nand 1 < 2',
        status: 'ARCHIVED',
        vendor: '@home',
        tags: ['+one, two', 'back\\slash'],
        images: [1, 2, 3].map((n) => ({ url: `https://example.com/w_1,h_${n}.jpg`, alt: `-${n}` })),
        variants: [
          {
            name: "'Tis",
            sku: "'007",
            price: usd('1250.00'),
            prices: [{ amount: '1.250', currency: 'KWD' }],
          },
          { name: '-1', price: usd('0.00'), weightGrams: 1250, taxClass: 'books' },
        ],
      },
      'product { id variants { id } }',
    );
    await addBatch(store, product.variants[0].id, 1000);
    await store.staff.mutate('setStockTracking', {
      variantId: product.variants[1].id,
      tracked: false,
    });
    await store.staff.mutate('createCollection', {
      slug: 'odd',
      name: '=Odd, Things',
      productIds: [product.id],
    });

    const path = save('an earlier export');
    expect(await runSeamline(['export', path], store.environment)).toMatchObject({ code: 0 });

    const cells = parse(readFileSync(path), { bom: true }).flat();
    expect(cells).toContain("'=SUM(A1:A9)");
    expect(cells.filter((cell) => /^[=+\-@\t\r]/.test(cell))).toEqual([]);

    expect(await runSeamline(['import', path], copy.environment)).toMatchObject({ code: 0 });
    expect(await wholeCatalog(copy)).toEqual(await wholeCatalog(store));
    expect((await runSeamline(['export'], copy.environment)).stdout).toBe(
      readFileSync(path, 'utf8'),
    );

    expect(await importInto(store, path)).toMatchObject({
      products: { created: 0, updated: 0 },
      restocked: 0,
    });
  });

  it("is followed by a source's ids and stock, also where the modules run apart", async () => {
    const file = (...rows) => importInto(copy, save(rows.join('\n')));
    const header = 'Handle,Title,Variant Inventory Tracker,Variant Price';
    await file(header, 'jam,Jam,shopify,3');

    expect(await file(header, 'jam,Fig Jam,shopify,3')).toMatchObject({ products: { updated: 1 } });
    expect(await file('Handle,Location,Available', 'jam,Shed,3')).toMatchObject({ restocked: 1 });
  });
});
