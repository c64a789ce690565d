import { beforeAll, describe, expect, it } from '@jest/globals';
import { NO_TELEMETRY } from '#platform/telemetry/telemetry.ts';
import { usd } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { catalogContract } from '../index.ts';

const statements = [];
const telemetry = {
  ...NO_TELEMETRY,
  observe(boundary, work) {
    if (boundary.module === 'catalog' && boundary.kind === 'sql') statements.push(boundary);
    return work();
  },
};
const store = useStore({ env: { SEAMLINE_CURRENCIES: 'EUR' }, telemetry });

const LIST = `query ($first: Int, $after: String, $search: String, $filter: ProductFilter, $sort: ProductSort) {
  products(first: $first, after: $after, search: $search, filter: $filter, sort: $sort) {
    nodes { slug } pageInfo { hasNextPage endCursor } totalCount
  }
}`;

const list = async (variables, reader = store.guest) =>
  (await reader.query(LIST, variables)).products;
const slugs = async (variables, reader?) =>
  (await list(variables, reader)).nodes.map(({ slug }) => slug);

function product(slug, name, amount, { sizes = ['M'], euros, ...more } = {}) {
  const prices = [usd(amount), ...(euros ? [{ amount: euros, currency: 'EUR' }] : [])];
  const variants = sizes.map((size) => ({ sku: `${slug}-900`, optionValues: [size], prices }));
  return { slug, name, optionNames: ['Size'], variants, ...more };
}

const TWINS = Array.from({ length: 12 }, (_, index) => `twin-${index}`);
const WEAR = [{ slug: 'wear', name: 'Wear' }];

beforeAll(async () => {
  const products = [
    product('hanger', 'Hanger', '2', { description: '<p>For a <b>shirt</b> or a coat</p>' }),
    product('tee', 'Blue T-Shirt', '20', {
      tags: ['Cotton', 'sale'],
      sizes: ['S', 'M'],
      euros: '30',
      collections: WEAR,
    }),
    product('shorts', 'blue Shorts', '30', {
      tags: ['cotton'],
      vendor: 'Acme',
      euros: '25',
      collections: WEAR,
    }),
    product('eclair', 'Éclair Keyboard', '100', { vendor: "O'Brien & Söhne" }),
    product('secret', 'Secret Shrit', '1', { status: 'DRAFT', collections: WEAR }),
    ...TWINS.map((slug) => product(slug, 'Twin', '50', { tags: ['twin'] })),
  ];
  await store.runtime.clientOf(catalogContract).importProducts({ products, dryRun: false });
});

describe('pages', () => {
  it.each(['OLDEST', 'NEWEST', 'NAME', 'NAME_DESC', 'PRICE', 'PRICE_DESC', 'RELEVANCE'])(
    'by %s give each of many equal rows, made at one moment, once',
    async (sort) => {
      const seen = [];
      let pageInfo = { hasNextPage: true, endCursor: null };
      while (pageInfo.hasNextPage) {
        const page = await list({ first: 1, after: pageInfo.endCursor, search: 'twin', sort });
        seen.push(page.nodes[0].slug);
        expect(page.totalCount).toBe(TWINS.length);
        pageInfo = page.pageInfo;
      }
      expect(seen).toEqual(/NEWEST|DESC/.test(sort) ? TWINS.toReversed() : TWINS);
    },
  );

  it('sort by name without regard to case or accents, and by price in a currency', async () => {
    expect(await slugs({ first: 4, sort: 'NAME' })).toEqual(['shorts', 'tee', 'eclair', 'hanger']);
    expect(await slugs({ first: 3, sort: 'PRICE' })).toEqual(['hanger', 'tee', 'shorts']);
    expect(await slugs({ sort: 'PRICE', filter: { currency: 'EUR' } })).toEqual(['shorts', 'tee']);
  });

  it('take one statement with their variants and prices, and one more for a count', async () => {
    const fields = 'fragment Card on Product { description variants { price { amount } } }';
    const costOf = async (selection) => {
      const costs = [];
      // The module's background work also runs statements now and then.
      for (let run = 0; run < 5; run++) {
        statements.length = 0;
        await store.guest.query(`{ ${selection} } ${fields}`);
        costs.push(statements.length);
      }
      return Math.min(...costs);
    };

    expect(await costOf('products { nodes { ...Card } }')).toBe(1);
    expect(await costOf('product(slug: "tee") { ...Card }')).toBe(1);
    expect(await costOf('products { nodes { tags options { values } ...Card } }')).toBe(1);
    expect(await costOf('products { nodes { variants { taxClass } ...Card } }')).toBe(1);
    expect(await costOf('products { totalCount nodes { ...Card } }')).toBe(2);
  });

  it('give the same details when the look-ahead misses them', async () => {
    const details = `description vendor tags createdAt updatedAt options { name values }
      variants { optionValues imageUrl weightGrams taxClass }`;
    const { seen, missed } = await store.guest.query(`{
      seen: products { nodes { variants { id } ${details} } }
      missed: products { nodes { variants { id } } }
      missed: products { nodes { ${details} } }
    }`);

    expect(seen.nodes[0].variants[0].optionValues).toHaveLength(1);
    expect(missed).toEqual(seen);
  });

  it('name the argument that is wrong', async () => {
    const { endCursor } = (await list({ first: 1, sort: 'NAME' })).pageInfo;
    const forged = Buffer.from(endCursor, 'base64url').toString().replace('NAME', 'PRICE');
    const faults = [
      ['first', { first: 251 }],
      ['after', { after: 'nonsense' }],
      ['after', { after: endCursor, sort: 'PRICE' }],
      ['after', { after: Buffer.from(forged).toString('base64url'), sort: 'PRICE' }],
      ['search', { search: 'a\0' }],
      ['search', { search: 'a'.repeat(201) }],
      ['filter.minPrice', { filter: { minPrice: '1.234' } }],
      ['filter.currency', { filter: { currency: 'JPY' } }],
    ];

    for (const [field, variables] of faults) {
      const { errors } = await store.guest.send(LIST, variables);
      expect(errors).toMatchObject([
        { extensions: { code: 'INVALID_INPUT', field: field.split('.') } },
      ]);
    }
  });
});

describe('a search', () => {
  it.each([
    ['shirt', ['tee', 'hanger']],
    ['shirts', ['tee', 'hanger']],
    ['shrit', ['tee', 'hanger']],
    ['tshirt', ['tee']],
    ['BLUE sho', ['shorts']],
    ['eclair', ['eclair']],
    ['keybaord', ['eclair']],
    ['kéyboardd', ['eclair']],
    ['sohne', ['eclair']],
    ['hanger-900', ['hanger']],
    ['secret', []],
    ['tag', []],
    ["' | !:* \\ %", []],
  ])('for %s finds %j', async (search, found) => {
    expect(await slugs({ search })).toEqual(found);
  });
});

describe('a filter', () => {
  it.each([
    [{ tags: ['COTTON'] }, ['tee', 'shorts']],
    [{ tags: ['cotton', 'sale'] }, ['tee']],
    [{ vendors: ['acme', "O'Brien & Söhne"] }, ['shorts', 'eclair']],
    [{ options: [{ name: 'size', values: ['S', 'XL'] }] }, ['tee']],
    [{ minPrice: '20', maxPrice: '30.00' }, ['tee', 'shorts']],
    [{ collection: 'wear', maxPrice: '25', currency: 'EUR' }, ['shorts']],
    [{ collection: 'none' }, []],
    [{ tags: ["\\' | x"] }, []],
  ])('of %j leaves %j', async (filter, found) => {
    expect(await slugs({ filter })).toEqual(found);
  });

  it('shows drafts to staff alone', async () => {
    const variables = { filter: { statuses: ['DRAFT'] } };
    expect(await slugs(variables, store.staff)).toEqual(['secret']);

    const { errors } = await (await store.signUp()).send(LIST, variables);
    expect(errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
  });
});

it('finds and sorts a product by what it has just become', async () => {
  const { product } = await store.guest.query('{ product(slug: "eclair") { id variants { id } } }');
  const variants = [{ id: product.variants[0].id, price: usd('0.10') }];
  await store.staff.mutate('updateProduct', { id: product.id, name: 'Walnut Piano', variants });

  expect(await slugs({ search: 'wallnut' })).toEqual(['eclair']);
  expect(await slugs({ search: 'keyboard' })).toEqual([]);
  expect(await slugs({ first: 1, sort: 'PRICE' })).toEqual(['eclair']);
});

it('keeps a collection from its making to its end, and never shows a draft in it', async () => {
  const { staff, guest } = store;
  const ids = await staff.query(
    '{ tee: product(slug: "tee") { id } hanger: product(slug: "hanger") { id } secret: product(slug: "secret") { id } }',
  );
  const given = { slug: 'gifts', name: 'Gifts', productIds: [ids.tee.id, ids.secret.id] };
  const { id } = (await staff.mutate('createCollection', given, 'collection { id }')).collection;
  expect((await staff.attempt('createCollection', given)).errors).toMatchObject([
    { code: 'SLUG_TAKEN' },
  ]);

  const unknown = await staff.attempt('updateCollection', {
    id,
    name: 'Lost',
    addProductIds: [id],
  });
  expect(unknown.errors).toMatchObject([{ code: 'NOT_FOUND', field: ['addProductIds', '0'] }]);
  await staff.mutate('updateCollection', {
    id,
    addProductIds: [ids.hanger.id],
    removeProductIds: [ids.tee.id],
  });

  const GIFTS =
    '{ collection(slug: "gifts") { name products { totalCount nodes { slug collections { slug } } } } }';
  expect((await guest.query(GIFTS)).collection).toEqual({
    name: 'Gifts',
    products: { totalCount: 1, nodes: [{ slug: 'hanger', collections: [{ slug: 'gifts' }] }] },
  });

  const { collections } = await guest.query('{ collections(first: 1) { pageInfo { endCursor } } }');
  const rest = await guest.query(
    `{ collections(after: "${collections.pageInfo.endCursor}") { nodes { slug } } }`,
  );
  expect(rest.collections.nodes).toEqual([{ slug: 'wear' }]);

  await staff.mutate('deleteCollection', { id });
  expect((await guest.query(GIFTS)).collection).toBeNull();
});
