import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { catalogContract } from 'seamline/modules/catalog';
import { runSeamline } from '#tests/support/processes.ts';
import { usd } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { importInto, useFiles } from './files.ts';

const store = useStore();
const save = useFiles();

const WOO = 'ID,Type,SKU,Name,Published,Stock,Regular price';
const VARIABLE = `${WOO},Parent,Attribute 1 name,Attribute 1 value(s)`;
const SHOPIFY = 'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price';

const load = (rows, options?) => importInto(store, save(rows.join('\n')), options);
const reasonsIn = ({ skipped }) => skipped.map(({ reason }) => reason);

async function productAt(slug) {
  const query = `query ($slug: String!) { product(slug: $slug) {
    id name status variants { id name sku price { amount } stock { tracked available } } } }`;
  return (await store.staff.query(query, { slug })).product;
}

/** Each product whose slug starts so, as "slug: SKU price, SKU price". */
async function offers(prefix) {
  const catalog = store.runtime.clientOf(catalogContract);
  const [products] = await catalog.exportProducts([{ after: null, first: 250 }]);
  const offerOf = ({ sku, prices }) => `${sku ?? '-'} ${Number(prices[0].amount)}`;
  return products
    .filter(({ slug }) => slug.startsWith(prefix))
    .map(({ slug, variants }) => `${slug}: ${variants.map(offerOf).join(', ')}`)
    .sort();
}

/** Products as they are in a store that imported them before it recorded sources. */
async function importedEarlier(...products) {
  await store.runtime.clientOf(catalogContract).importProducts({
    dryRun: false,
    products: products.map(([slug, name, sku, price]) => ({
      slug,
      name,
      variants: [{ sku, optionValues: [], prices: [usd(price)] }],
    })),
  });
  await store.database.query(
    `insert into catalog.product_sources (product_id, source)
     select id, 'unknown' from catalog.products where slug = any($1)`,
    [products.map(([slug]) => slug)],
  );
}

const madeByHand = (slug, name, sku) =>
  store.staff.mutate('createProduct', {
    slug,
    name,
    variants: [{ name, sku, price: usd('1.00') }],
  });

describe("a product with its source's id", () => {
  it('is not overwritten by a namesake in a partial file', async () => {
    await load([WOO, '1,simple,VA-1,Vase,1,5,10.00', '2,simple,VA-2,Vase,1,9,80.00']);
    await load([WOO, '2,simple,VA-2,Vase,1,9,85.00']);
    await load([WOO, '3,simple,VA-3,Vase,1,9,30.00']);

    expect(await offers('vase')).toEqual([
      'vase-va-2: VA-2 85',
      'vase-va-3: VA-3 30',
      'vase: VA-1 10',
    ]);
  });

  it('keeps its own price through any order and choice of rows, with no SKU to go by', async () => {
    const ids = [11, 12, 13, 14];
    const prices = new Map(ids.map((id) => [id, 1]));
    const rowOf = (id) => `${id},simple,,Urn,1,1,${prices.get(id)}`;
    await load([WOO, ...ids.map(rowOf)]);

    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(ids, { minLength: 1 }), async (listed) => {
        for (const id of listed) prices.set(id, prices.get(id) + id);
        await load([WOO, ...listed.map(rowOf)]);

        const expected = ids.map((id) => `urn${id === 11 ? '' : `-${id}`}: - ${prices.get(id)}`);
        expect(await offers('urn')).toEqual(expected.sort());
      }),
      { seed: 20261223, numRuns: 10 },
    );
  });

  it('can be renamed, or get another SKU, and keeps its slug', async () => {
    await load([WOO, '21,simple,,Jug,1,1,5']);
    await load([WOO, '21.0,simple,J-1,Pitcher,1,1,6']);
    await load([WOO, '21,simple,J-2,Pitcher,1,1,7']);

    expect(await productAt('jug')).toMatchObject({ name: 'Pitcher', variants: [{ sku: 'J-2' }] });
    expect(await productAt('pitcher')).toBeNull();
  });

  it('is found after staff have changed its slug', async () => {
    const file = (price) => [SHOPIFY, `bell,Bell,Title,Default Title,,${price}`];
    await load(file(1));
    await store.staff.mutate('updateProduct', { id: (await productAt('bell')).id, slug: 'bell-x' });
    await load(file(2));
    expect(await offers('bell')).toEqual(['bell-x: - 2']);
  });

  it("is not overwritten by another shop's with the same id", async () => {
    await load([WOO, '31,simple,K-1,Kettle,1,1,5']);
    const other = save(`${WOO}\n31,simple,B-1,Kite,1,1,9`);

    const { stdout, code } = await runSeamline(['import', other], store.environment);
    expect(stdout).toMatch(/column "ID": .*"Kettle" \(slug kettle, SKU K-1\).*--source/);
    expect(code).toBe(1);

    await importInto(store, other, { source: 'second' });
    expect(await offers('k')).toEqual(['kettle: K-1 5', 'kite: B-1 9']);
  });

  it('can change both name and SKU, if the rest of the file or the operator vouches for it', async () => {
    await load([WOO, '31,simple,K-2,Boiler,1,1,6', '21,simple,J-2,Pitcher,1,1,7']);
    expect(await offers('kettle')).toEqual(['kettle: K-2 6']);

    await load([WOO, '31,simple,K-3,Samovar,1,1,7'], { whenUnsure: 'update' });
    expect(await offers('kettle')).toEqual(['kettle: K-3 7']);
  });

  it('is not taken for another when the source has dealt out its ids anew', async () => {
    const report = await load([WOO, '2,simple,VA-1,Vase,1,5,11', '4,simple,VA-3,Vase,1,5,31']);
    expect(reasonsIn(report)).toEqual([
      expect.stringContaining('slug vase-va-2'),
      expect.stringContaining('slug vase-va-3'),
    ]);
  });

  it("does not meet another system's with the same id", async () => {
    await load(['Product ID;Active (0/1);Name *;Price tax excluded', '1;1;Vase;3']);
    expect(await offers('vase')).toEqual(expect.arrayContaining(['vase: VA-1 10', 'vase-1: - 3']));
  });

  it('stays apart from one that was made by hand, unless they share name and SKU', async () => {
    await madeByHand('rug', 'Rug');
    await madeByHand('rake', 'Rake', 'R-9');
    await madeByHand('rope', 'Rope', 'MINE');
    await load([WOO, '41,simple,,Rug,1,1,5', '42,simple,R-9,Rake,1,1,6']);
    await load([SHOPIFY, 'rope,Rope,Title,Default Title,R-1,7']);

    expect(await offers('r')).toEqual([
      'rake: R-9 6',
      'rope-r-1: R-1 7',
      'rope: MINE 1',
      'rug-41: - 5',
      'rug: - 1',
    ]);
  });

  it('is another than one with the same SKU under another handle', async () => {
    await load([SHOPIFY, 'wheel-a,Front Wheel,Title,Default Title,W,1']);
    await load([SHOPIFY, 'wheel-b,Rear Wheel,Title,Default Title,W,2']);
    expect(await offers('wheel')).toEqual(['wheel-a: W 1', 'wheel-b: W 2']);
  });

  it('cannot be in a file twice', async () => {
    const report = await load([WOO, '51,simple,,Twin,1,1,1', '51,simple,,Other Twin,1,1,2']);
    expect(reasonsIn(report)).toEqual([expect.stringContaining('earlier product has the id "51"')]);
  });
});

describe('a product that was imported with no id', () => {
  it('is adopted by its SKU, also under a new name, and known by its id from then on', async () => {
    await importedEarlier(['bowl', 'Bowl', 'BO-1', '10'], ['bowl-bo-2', 'Bowl', 'BO-2', '80']);
    await load([WOO, '102,simple,BO-2,Bowl,1,1,85']);
    await load([WOO, '103,simple,BO-3,Bowl,1,1,30']);
    await load([WOO, '101,simple,BO-1,Dish,1,1,11']);
    await load([WOO, '102,simple,,Basin,1,1,86']);

    expect(await offers('bowl')).toEqual([
      'bowl-bo-2: - 86',
      'bowl-bo-3: BO-3 30',
      'bowl: BO-1 11',
    ]);
  });

  it('is adopted by the id in its slug, which leaves one for its namesake', async () => {
    await importedEarlier(['pot', 'Pot', null, '10'], ['pot-112', 'Pot', null, '80']);
    await load([WOO, '112,simple,,Pot,1,1,10', '111,simple,,Pot,1,1,11']);
    expect(await offers('pot')).toEqual(['pot-112: - 10', 'pot: - 11']);
  });

  it("is not adopted under another id than its slug's", async () => {
    await importedEarlier(['tin', 'Tin', null, '10'], ['tin-152', 'Tin', null, '80']);
    const report = await load([WOO, '151,simple,,Tin,1,1,10', '153,simple,,Tin,1,1,80']);
    expect(reasonsIn(report)).toEqual([expect.stringMatching(/^Row 3, .*slug tin-152/)]);
  });

  it('is adopted by its name or handle, if it alone has it', async () => {
    await importedEarlier(['fan', 'Fan', null, '1'], ['fork', 'Fork', null, '1']);
    await load([WOO, '121,simple,,Fan,1,1,2']);
    await load([SHOPIFY, 'fork,Big Fork,Title,Default Title,,3']);
    expect(await offers('f')).toEqual(['fan: - 2', 'fork: - 3']);
  });

  it('is told from a new namesake by its price, and is otherwise reported', async () => {
    await importedEarlier(['cup', 'Cup', null, '10']);
    const unclear = await load([WOO, '132,simple,,Cup,1,1,30', '131,simple,,Cup,1,1,11']);
    expect(reasonsIn(unclear)).toEqual(
      Array(2).fill(expect.stringMatching(/"Cup" \(slug cup\) may be this product.*--when-unsure/)),
    );

    await load([WOO, '132,simple,,Cup,1,1,30', '131,simple,,Cup,1,1,10']);
    expect(await offers('cup')).toEqual(['cup-132: - 30', 'cup: - 10']);
  });

  it('is reported if two have its SKU, until the operator decides', async () => {
    await importedEarlier(['mat', 'Mat', 'M-2', '80'], ['mat-m-2', 'Mat', 'M-2', '80']);
    const file = [WOO, '142,simple,M-2,Mat,1,1,85'];
    expect(reasonsIn(await load(file))).toEqual([expect.stringContaining('slug mat-m-2')]);

    await load(file, { whenUnsure: 'update' });
    expect(await offers('mat')).toEqual(['mat-m-2: M-2 85', 'mat: M-2 80']);
  });
});

describe('a row of a plain sheet', () => {
  const SHEET = 'Name,SKU,Price';

  it('finds its product among those whose names give one slug', async () => {
    await load([SHEET, 'C Book,,1', 'C++ Book,,2']);
    await load([SHEET, 'C++ Book,,3']);
    expect(await offers('c-book')).toEqual(['c-book-3: - 3', 'c-book: - 1']);
    expect((await load([SHEET, 'C# Book,,4'])).skipped).toHaveLength(1);
  });

  it('finds its variant among rows of one name, and its product under a new name', async () => {
    await load([SHEET, 'Pen,PE-1,1', 'Pen,PE-2,2']);
    await load([SHEET, 'Pen,PE-2,3']);
    await load([SHEET, 'Pen,PE-3,4']);
    await load([SHEET, 'Pen,PE-4,5']);
    await load([SHEET, ...[1, 2, 3, 4].map((n) => `Biro,PE-${n},${n}`)]);

    expect(await offers('pen')).toEqual(['pen: PE-1 1, PE-2 2, PE-3 3, PE-4 4']);
    expect((await productAt('pen')).name).toBe('Biro');
  });

  it('does not rename products because their running numbers have moved', async () => {
    await load([SHEET, 'Yo-yo,1,1', 'Yarn,2,2']);
    const report = await load([SHEET, 'Yacht,1,9', 'Yo-yo,2,1', 'Yarn,3,2']);

    expect(report.skipped).toHaveLength(3);
    expect(await offers('y')).toEqual(['yarn: 2 2', 'yo-yo: 1 1']);
  });

  it('does not overwrite a namesake with another SKU unasked', async () => {
    await madeByHand('nail', 'Nail', 'N-1');
    const file = [SHEET, 'Nail,N-2,2'];
    expect(reasonsIn(await load(file))).toEqual([expect.stringContaining('SKU N-1')]);

    await load(file, { whenUnsure: 'create' });
    await load([SHEET, 'Nail,N-2,3']);
    expect(await offers('nail')).toEqual(['nail-n-2: N-2 3', 'nail: N-1 1']);
  });

  it('does not overwrite a product that has only its SKU in common', async () => {
    await load([SHEET, 'Taper Red,1001,5', 'Taper Blue,1002,6']);
    const report = await load([SHEET, 'Garden Spade,1001,45', 'Hoe,1002,26']);
    expect(reasonsIn(report)).toEqual(Array(2).fill(expect.stringContaining('--when-unsure')));
    expect(await offers('taper')).toEqual(['taper-blue: 1002 6', 'taper-red: 1001 5']);

    const renamed = await load([SHEET, 'Large Red Taper,1001,7', 'Night Light,1002,6']);
    expect(renamed.products.updated).toBe(2);
  });

  it('does not overwrite a namesake that had another ID', async () => {
    const header = 'ID,Name,Price,Quantity';
    await load([header, '1,Plate,10,5']);
    await load([header, '1,Plate,11,5']);
    const other = [header, '2,Plate,80,9'];
    expect(reasonsIn(await load(other))).toEqual([expect.stringContaining('--when-unsure')]);

    await load(other, { whenUnsure: 'create' });
    await load([header, '2,Plate,81,9']);
    expect(await offers('plate')).toEqual([expect.stringMatching(/: - 81$/), 'plate: - 11']);

    expect(reasonsIn(await load([header, '1,Platter,1,1', '2,Platter,2,2']))).toEqual([
      expect.stringContaining('--map "ID=Source ID"'),
    ]);
  });

  it('can have an ID that is its number, or that of its variant', async () => {
    const header = 'ID,Name,Size,Price';
    await load([header, '1,Easel,,1', '2,Earring,S,2', '3,Earring,M,3']);
    await load([header, '1,Eraser,,9', '2,Easel,,4', '3,Earring,S,5', '4,Earring,M,6']);
    expect(await offers('ea')).toEqual(['earring: - 5, - 6', 'easel: - 4']);
  });

  it('is said to be sold out if it is new and has no quantity', async () => {
    const file = save(`${SHEET}\nQuill,Q-1,2`);
    const { stdout } = await runSeamline(['import', file], store.environment);
    expect(stdout).toContain('A new product with no quantity is sold out');
  });

  it('is known by a column that is mapped to its id', async () => {
    const options = { map: ['No=Source ID'] };
    await load(['No,Name,Price', '1,Hook,1', '2,Hook,2'], options);
    await load(['No,Name,Price', '2,Big Hook,3'], options);
    expect(await offers('hook')).toEqual(['hook-2: - 3', 'hook: - 1']);
  });

  it("adds a second size that has the first one's SKU", async () => {
    await load(['Name,Size,SKU,Price', 'Vest,S,VE,1']);
    await load(['Name,Size,SKU,Price', 'Vest,M,VE,2']);
    expect(await offers('vest')).toEqual(['vest: VE 1, VE 2']);
  });

  it('changes the price of a variant with options by its SKU, and never removes the options', async () => {
    await load(['Name,Size,SKU,Price', 'Sock,S,SO-S,1', 'Sock,M,SO-M,2']);
    await load([SHEET, 'Sock,SO-M,3']);
    expect(reasonsIn(await load(['Name,Price', 'Sock,9']))).toEqual([
      expect.stringContaining('the product has the options Size'),
    ]);

    expect((await productAt('sock')).variants).toMatchObject([
      { name: 'S', price: { amount: '1.00' } },
      { name: 'M', price: { amount: '3.00' } },
    ]);
  });
});

describe('a variant', () => {
  const hat = (...variations) => [VARIABLE, '200,variable,,Hat,1,,,,Color,', ...variations];
  const variation = (id, color, price, published = 1) =>
    `${id},variation,,Hat,${published},3,${price},id:200,Color,${color}`;

  it("is known by its source's id when its options change", async () => {
    await load(hat(variation(201, 'Red', 1), variation(202, 'Blue', 2)));
    const [red, blue] = (await productAt('hat')).variants;

    await load(hat(variation(202, 'Red', 2), variation(201, 'Crimson', 1)));
    expect((await productAt('hat')).variants).toEqual([
      { ...red, name: 'Crimson' },
      { ...blue, name: 'Red' },
    ]);
  });

  it('goes off sale when its source disables it, and the last one takes its product along', async () => {
    await load(hat(variation(201, 'Crimson', 1, 0)));
    expect(await productAt('hat')).toMatchObject({
      status: 'PUBLISHED',
      variants: [{ name: 'Red' }],
    });

    await load(hat(variation(202, 'Red', '')));
    expect((await productAt('hat')).status).toBe('DRAFT');

    await load(hat(variation(201, 'Crimson', 1), variation(202, 'Red', 2)));
    expect(await productAt('hat')).toMatchObject({ status: 'PUBLISHED', variants: [{}, {}] });
  });

  it('is known by an SKU that only it has, where its source has no ids', async () => {
    await load([SHOPIFY, 'glove,Glove,Size,S,G-S,1', 'glove,,,M,G-M,2']);
    const [small, medium] = (await productAt('glove')).variants;

    await load([SHOPIFY, 'glove,Glove,Size,Small,G-S,1', 'glove,,,M,G-M,2']);
    expect((await productAt('glove')).variants).toEqual([{ ...small, name: 'Small' }, medium]);
  });
});

describe("WooCommerce's product", () => {
  it('with no price is listed if it is new, and taken off sale if it is not', async () => {
    await load([WOO, '301,simple,,Drum,1,1,5']);
    const report = await load([WOO, '301,simple,,Drum,1,1,', '302,simple,,Harp,1,1,']);

    expect(report.skipped).toMatchObject([{ row: 3, isFault: false }]);
    expect((await productAt('drum')).status).toBe('DRAFT');
  });

  it('with no word on stock is in stock if it is new, and keeps its count if it is not', async () => {
    await load(['ID,Type,Name,Regular price', '301,simple,Drum,5', '303,simple,Oboe,5']);
    expect((await productAt('drum')).variants[0].stock).toEqual({ tracked: true, available: 1 });
    expect((await productAt('oboe')).variants[0].stock.tracked).toBe(false);
  });
});

describe("Shopify's stock in several locations", () => {
  const PRODUCTS = [
    `${SHOPIFY},Variant Inventory Tracker,Variant Inventory Policy`,
    'jam,Jam,Size,Small,,3,shopify,deny',
    'jam,,,Large,,5,shopify,continue',
  ];
  const stock = async () => (await productAt('jam')).variants.map((variant) => variant.stock);

  it('is said to be missing from the file of products', async () => {
    const { stdout } = await runSeamline(['import', save(PRODUCTS.join('\n'))], store.environment);
    expect(stdout).toMatch(/no quantities, .* several locations.* Shopify's inventory CSV/);
  });

  it('comes from the inventory file, which changes nothing else and names what it cannot find', async () => {
    const file = [
      'Handle,Title,Option1 Name,Option1 Value,SKU,HS Code,COO,Shed,Market',
      'jam,Marmalade,Size,Small,,,,3,4',
      'jam,Marmalade,Size,Large,,,,1,not stocked',
      'jam,Marmalade,Size,Huge,,,,1,1',
      'honey,Honey,Title,Default Title,,,,1,1',
    ];
    const { stdout, code } = await runSeamline(
      ['import', save(file.join('\n'))],
      store.environment,
    );

    expect(stdout).toContain('Found 1 product with 2 variants, and skipped 2.');
    expect(stdout).toMatch(
      /Row 4: the product has no such variant.*\n.*Row 5, .*no product by this handle/,
    );
    expect(code).toBe(1);
    expect(await stock()).toMatchObject([{ tracked: true, available: 7 }, { tracked: false }]);
    expect((await productAt('jam')).name).toBe('Jam');
  });

  it('stays when the file of products is imported again', async () => {
    expect(await load(PRODUCTS)).toMatchObject({ restocked: 0 });
    expect((await stock())[0].available).toBe(7);
  });
});

describe('a partial file', () => {
  const summaryOf = async (rows) =>
    (await runSeamline(['import', save(rows.join('\n'))], store.environment)).stdout;

  it('that leaves out an option changes the variants whose SKUs it gives, and removes none', async () => {
    const header = 'Name,Size,Color,SKU,Price';
    await load([header, 'Scarf,S,Red,SC-SR,1', 'Scarf,M,Red,SC-MR,2', 'Scarf,M,Blue,SC-MB,3']);

    await load(['Name,Size,SKU,Price', 'Scarf,S,SC-SR,11']);
    await load([header, 'Scarf,,,SC-MB,13']);
    await load([SHOPIFY, 'scarf,Scarf,Size,M,SC-MR,12']);
    expect(await offers('scarf')).toEqual(['scarf: SC-SR 11, SC-MR 12, SC-MB 13']);
  });

  it('says so if other options remove variants, or a product is renamed', async () => {
    const summary = await summaryOf(['Slug,Name,Length,Material,Price', 'scarf,Shawl,,Silk,9']);
    expect(summary).toContain(
      'Variants that do not fit the options in the file are removed (row 2)',
    );
    expect(summary).toContain('A product in the store gets a new name (row 2)');
  });

  it('can list variants under names of their own, or by SKU alone', async () => {
    await load(['Name,Size,SKU,Price', 'Zip Top,S,Z-S,1', 'Zip Top,M,Z-M,2', 'Zip Top,L,Z-L,3']);

    const named = await load([
      'Name,SKU,Price,Qty,Active',
      'Zip Top,Z-S,11,4,1',
      'Zip Top - M,Z-M,12,5,1',
      'Zip Top - L,Z-L,13,6,0',
    ]);
    expect(reasonsIn(named)).toEqual([expect.stringMatching(/^Row 4.*no status of its own/)]);
    expect(await productAt('zip-top')).toMatchObject({
      name: 'Zip Top',
      status: 'PUBLISHED',
      variants: [
        { name: 'S', price: { amount: '11.00' }, stock: { available: 4 } },
        { name: 'M', price: { amount: '12.00' }, stock: { available: 5 } },
        { name: 'L', price: { amount: '3.00' } },
      ],
    });

    const report = await load(['SKU,Price', 'Z-S,21', 'Z-M,22', 'Z-XL,23']);
    expect(await offers('z')).toEqual(['zip-top: Z-S 21, Z-M 22, Z-L 3']);
    expect(report).toMatchObject({ products: { updated: 1, unchanged: 0 }, variants: 2 });
    expect(reasonsIn(report)).toEqual([
      expect.stringMatching(/^Row 4, .*one variant in the store/),
    ]);
  });

  it("of Magento's can list a variant without its configurable product", async () => {
    const header =
      'sku,product_type,name,product_online,visibility,price,qty,configurable_variations';
    const child = (sku, price, online = 1) =>
      `${sku},simple,Coat ${sku},${online},Non visible individuellement,${price},2,`;
    await load([
      header,
      'CO,configurable,Anorak,1,"Catalogue, recherche",,,"sku=CO-S,size=S|sku=CO-M,size=M"',
      child('CO-S', 1),
      child('CO-M', 2),
    ]);

    await load([header, child('CO-S', 11), child('CO-M', 12)]);
    expect(await offers('anorak')).toEqual(['anorak: CO-S 11, CO-M 12']);

    await load([header, child('CO-S', 11, 2)]);
    expect(await productAt('anorak')).toMatchObject({
      status: 'PUBLISHED',
      variants: [{ sku: 'CO-M' }],
    });

    await load([header, child('CO-S', 21)]);
    expect(await offers('anorak')).toEqual(['anorak: CO-S 21, CO-M 12']);
    expect(await offers('coat')).toEqual([]);
  });

  it("of WooCommerce's can list a variation without its parent", async () => {
    await load([
      VARIABLE,
      '400,variable,GI,Gilet,1,,,,Size,"S, M"',
      '401,variation,,Gilet - S,1,3,1,id:400,Size,S',
      '402,variation,GI-M,Gilet - M,1,4,2,id:400,Size,M',
    ]);

    const report = await load([
      VARIABLE,
      '401,variation,,Gilet - S,1,7,11,id:400,Size,S',
      '501,variation,,Kilt - S,1,3,1,id:500,Size,S',
    ]);
    await load([VARIABLE, '402,variation,GI-M,Gilet - M,1,parent,12,GI,Size,M']);

    expect(reasonsIn(report)).toEqual([expect.stringMatching(/^Row 3, column "Parent"/)]);
    expect(await productAt('gilet')).toMatchObject({
      name: 'Gilet',
      variants: [
        { price: { amount: '11.00' }, stock: { available: 7 } },
        { price: { amount: '12.00' }, stock: { tracked: true, available: 4 } },
      ],
    });
  });

  it('changes the whole of a product whose only variant it names', async () => {
    await load(['Name,Size,SKU,Price,Status', 'Lamp,One size,LA-1,1,draft']);

    await load(['SKU,Price,Status,Notes', 'LA-1,2,published,Brass']);
    expect(await productAt('lamp')).toMatchObject({ status: 'PUBLISHED' });

    await load(['Name,SKU,Price', 'Lamp Deluxe,LA-1,3']);
    expect(await productAt('lamp')).toMatchObject({ name: 'Lamp Deluxe' });
    expect(await offers('lamp')).toEqual(['lamp: LA-1 3']);
  });

  it("of WooCommerce's finds a variation whatever the order of its attributes", async () => {
    const header = `${VARIABLE},Attribute 2 name,Attribute 2 value(s),In stock?`;
    await load([
      header,
      '600,variable,DO,Doormat,1,,,,Width,"2, 3",Length,"2, 3",1',
      '601,variation,DO-23,Doormat,1,,1,DO,Width,2,Length,3,1',
      '602,variation,DO-32,Doormat,1,,2,DO,Width,3,Length,2,1',
    ]);

    await load([header, '601,variation,DO-23,Doormat,1,,11,DO,Length,3,Width,2,0']);
    expect((await productAt('doormat')).variants).toMatchObject([
      { sku: 'DO-23', price: { amount: '11.00' }, stock: { tracked: true, available: 0 } },
      { sku: 'DO-32', price: { amount: '2.00' }, stock: { tracked: false } },
    ]);
  });

  it('does not give one variation the stock that several share', async () => {
    const parent = '700,variable,,Poncho,1,8,,,Size,"S, M"';
    const [small, medium] = ['S', 'M'].map(
      (size, at) => `70${at + 1},variation,,Poncho,1,parent,5,id:700,Size,${size}`,
    );
    await load([VARIABLE, parent, small, medium]);
    await load([VARIABLE, parent, medium]);

    const { variants } = await productAt('poncho');
    expect(variants.map(({ stock }) => stock.available)).toEqual([4, 4]);
  });

  it('does not put a product on sale twice under a new handle and title', async () => {
    await load([SHOPIFY, 'belt,Belt,Title,Default Title,BE-1,10']);
    const file = [SHOPIFY, 'leather-belt,Leather Belt,Title,Default Title,BE-1,12'];
    expect(reasonsIn(await load(file))).toEqual([expect.stringContaining('--when-unsure')]);

    await load(file, { whenUnsure: 'update' });
    expect([...(await offers('belt')), ...(await offers('leather'))]).toEqual(['belt: BE-1 12']);
  });
});
