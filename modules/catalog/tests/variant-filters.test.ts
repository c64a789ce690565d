import { beforeAll, describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { usd } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { catalogContract } from '../index.ts';

const store = useStore({ env: { SEAMLINE_CURRENCIES: 'EUR' } });

const LIST = `query ($filter: ProductFilter, $sort: ProductSort, $first: Int, $after: String) {
  products(filter: $filter, sort: $sort, first: $first, after: $after) {
    nodes { slug } pageInfo { hasNextPage endCursor } totalCount
  }
}`;

const ODD = 'a "b" \\ $c';

/** Each variant as its colour, its size, its dollars and perhaps its euros. */
const PRODUCTS = {
  coat: [
    ['Red', 'S', 100, 90],
    ['Blue', 'L', 250],
  ],
  cape: [
    ['Blue', 'S', 150, 300],
    ['Red', 'L', 150, 20],
  ],
  sock: [
    ['Blue', 'S', 5],
    ['Blue', 'L', 120],
    ['Red', 'L', 400, 380],
  ],
  belt: [[ODD, 'S', 100]],
};

const colour = (...values) => ({ name: 'colour', values });
const size = (...values) => ({ name: 'SIZE', values });

function product(slug, variants, more = {}) {
  return {
    slug,
    name: slug,
    optionNames: ['Colour', 'Size'],
    variants: variants.map(([colour, size, dollars, euros]) => ({
      optionValues: [colour, size],
      prices: [usd(`${dollars}`), ...(euros ? [{ amount: `${euros}`, currency: 'EUR' }] : [])],
    })),
    ...more,
  };
}

const add = (products) =>
  store.runtime.clientOf(catalogContract).importProducts({ products, dryRun: false });

/** Reads two products at a time, and checks the count against the pages. */
async function slugs(filter, sort?) {
  const seen = [];
  let page = { pageInfo: { hasNextPage: true, endCursor: null } };
  while (page.pageInfo.hasNextPage) {
    const after = page.pageInfo.endCursor;
    page = (await store.guest.query(LIST, { filter, sort, first: 2, after })).products;
    seen.push(...page.nodes.map(({ slug }) => slug));
  }
  expect(page.totalCount).toBe(seen.length);
  return seen;
}

beforeAll(() => {
  const collections = [{ slug: 'wear', name: 'Wear' }];
  return add(Object.entries(PRODUCTS).map(([slug, all]) => product(slug, all, { collections })));
});

describe('one variant must pass every filter', () => {
  it.each([
    [{ options: [colour('blue')], maxPrice: '120' }, ['sock']],
    [{ options: [colour('red')], minPrice: '200' }, ['sock']],
    [{ options: [colour('red'), size('S')] }, ['coat']],
    [{ options: [colour('red'), colour('blue')] }, []],
    [{ options: [colour(), size('S')], minPrice: '150' }, ['cape']],
    [{ options: [colour('blue'), size('L')], currency: 'EUR' }, ['coat', 'sock']],
    [{ options: [colour('blue')], maxPrice: '500', currency: 'EUR' }, ['cape']],
    [{ options: [colour(ODD), size('s')] }, ['belt']],
    [{ minPrice: '200' }, ['coat', 'sock']],
    [{ minPrice: '250', maxPrice: '250' }, ['coat']],
    [{ minPrice: '160', maxPrice: '240' }, []],
    [{ minPrice: '250', maxPrice: '100' }, []],
  ])('%j leaves %j', async (filter, found) => {
    expect(await slugs(filter)).toEqual(found);
  });

  it('in any order, on every page', async () => {
    const amount = fc.option(fc.constantFrom(5, 90, 100, 120, 150, 200, 300), {
      nil: undefined,
      freq: 3,
    });
    const choices = fc.record({
      colours: fc.subarray(['Red', 'Blue']),
      sizes: fc.subarray(['S', 'L']),
      min: amount,
      max: amount,
      currency: fc.constantFrom('USD', 'EUR'),
      sort: fc.constantFrom('OLDEST', 'PRICE', 'PRICE_DESC'),
    });

    const property = fc.asyncProperty(
      choices,
      async ({ colours, sizes, min, max, currency, sort }) => {
        const priceOf = (variant) => variant[currency === 'USD' ? 2 : 3];
        const lowest = (slug) => Math.min(...PRODUCTS[slug].flatMap((each) => priceOf(each) ?? []));
        const passes = (variant) =>
          (colours.length === 0 || colours.includes(variant[0])) &&
          (sizes.length === 0 || sizes.includes(variant[1])) &&
          (min === undefined || priceOf(variant) >= min) &&
          (max === undefined || priceOf(variant) <= max);

        const passing = Object.keys(PRODUCTS).filter((slug) => PRODUCTS[slug].some(passes));
        const cheapestFirst = passing
          .filter((slug) => lowest(slug) < Infinity)
          .sort((a, b) => lowest(a) - lowest(b));
        const expected = {
          OLDEST: passing,
          PRICE: cheapestFirst,
          PRICE_DESC: cheapestFirst.toReversed(),
        };

        const options = [colour(...colours), size(...sizes)];
        const filter = { options, minPrice: min?.toString(), maxPrice: max?.toString(), currency };
        expect(await slugs(filter, sort)).toEqual(expected[sort]);
      },
    );
    await fc.assert(property, { seed: 20261223, numRuns: 80 });
  });

  it('in a collection, and in a search', async () => {
    const filter = 'filter: { options: [{ name: "Colour", values: ["Blue"] }], maxPrice: "120" }';
    const { collection, products } = await store.guest.query(`{
      collection(slug: "wear") { products(${filter}) { totalCount nodes { slug } } }
      products(search: "coat", ${filter}) { totalCount }
    }`);

    expect(collection.products).toEqual({ totalCount: 1, nodes: [{ slug: 'sock' }] });
    expect(products.totalCount).toBe(0);
  });

  it('as it is after a change, and never once it is removed', async () => {
    const { product } = await store.guest.query('{ product(slug: "sock") { variants { id } } }');
    const [, blue, red] = product.variants;
    await store.staff.mutate('updateVariant', { id: blue.id, price: usd('200') });
    await store.staff.mutate('removeVariant', { id: red.id });

    expect(await slugs({ options: [colour('blue'), size('L')], maxPrice: '120' })).toEqual([]);
    expect(await slugs({ minPrice: '160', maxPrice: '240' })).toEqual(['sock']);
    expect(await slugs({ minPrice: '300' })).toEqual([]);
  });
});

it('answers for a product with more variants than a page carries', async () => {
  const sizes = Array.from({ length: 150 }, (_, index) => `${500 - index}`);
  await add([
    product(
      'rope',
      sizes.map((each, at) => [at % 2 ? 'Ash' : 'Teal', each, each, at]),
    ),
  ]);

  const { products } = await store.guest.query(`{
    products(filter: { options: [{ name: "Size", values: ["351"] }], maxPrice: "351" }) {
      nodes {
        lowestPrice { amount }
        euros: lowestPrice(currency: "EUR") { amount }
        options { name values }
        variants { optionValues }
      }
    }
  }`);

  const [{ variants, ...rope }] = products.nodes;
  expect(variants.map(({ optionValues }) => optionValues[1])).toEqual(sizes);
  expect(rope).toEqual({
    lowestPrice: { amount: '351.00' },
    euros: { amount: '1.00' },
    options: [
      { name: 'Colour', values: ['Teal', 'Ash'] },
      { name: 'Size', values: sizes },
    ],
  });
});
