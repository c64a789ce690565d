import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { parse } from 'graphql';
import { RequestContext } from '#platform/context/request-context.ts';
import { GUEST, SYSTEM } from '#platform/kernel/actor.ts';
import { mutationOf } from '#tests/support/clients.ts';
import { orderReaches, placeOrder, readOrder, stockVariant, usd } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { catalogContract } from '../index.ts';

const store = useStore({ env: { SEAMLINE_CURRENCIES: 'JPY,KWD' } });

const variant = (name, more = {}) => ({ name, price: usd('10.00'), ...more });
const input = (more = {}) => ({
  slug: randomUUID(),
  name: 'Tee',
  variants: [variant('One')],
  ...more,
});

async function create(more?, selection = 'id slug variants { id }') {
  return (await store.staff.mutate('createProduct', input(more), `product { ${selection} }`))
    .product;
}

async function view({ slug }, selection, reader = store.guest) {
  return (await reader.query(`{ product(slug: "${slug}") { ${selection} } }`)).product;
}

async function refusalOf(name, given) {
  const [{ code, field }] = (await store.staff.attempt(name, given)).errors;
  return `${code} ${field.join('.')}`;
}

describe('a new product', () => {
  it('reads back as it was given, with its HTML made safe', async () => {
    const details = {
      name: "Robert'); drop table products; --",
      vendor: 'Acme',
      tags: ['a"b', '{c,d}', '\\'],
      images: [{ url: 'https://example.com/a.jpg?size=1', alt: 'Front?' }],
    };
    const sizes = ['S', 'M'].map((size) =>
      variant(size, { optionValues: [size, 'Red'], weightGrams: 150 }),
    );
    const product = await create({
      ...details,
      description: '<p style="x">Soft<script>x()</script></p>',
      optionNames: ['Size', 'Colour'],
      variants: sizes,
    });

    const selection = `name vendor tags images { url alt } description status options { name values }
      variants { name optionValues weightGrams price { amount currency } taxClass }`;
    expect(await view(product, selection)).toEqual({
      ...details,
      description: '<p>Soft</p>',
      status: 'PUBLISHED',
      options: [
        { name: 'Size', values: ['S', 'M'] },
        { name: 'Colour', values: ['Red'] },
      ],
      variants: sizes.map((size) => ({ ...size, taxClass: 'standard' })),
    });
  });

  it('gets its slug only once, when two ask together', async () => {
    const given = input();
    const attempts = [given, { ...given, slug: given.slug.toUpperCase() }].map((each) =>
      store.staff.attempt('createProduct', each),
    );
    const errors = (await Promise.all(attempts)).flatMap((payload) => payload.errors);
    expect(errors).toMatchObject([{ code: 'SLUG_TAKEN', field: ['slug'] }]);
  });

  const priced = (amount, currency = 'USD') => ({
    variants: [variant('One', { price: { amount, currency } })],
  });

  it.each([
    ['INVALID_INPUT slug', { slug: 'two words' }],
    ['INVALID_INPUT name', { name: ' ' }],
    ['INVALID_INPUT name', { name: 'a\0b' }],
    ['INVALID_INPUT description', { description: 'x'.repeat(100_001) }],
    ['INVALID_INPUT images.0.url', { images: [{ url: 'javascript:x()' }] }],
    ['INVALID_INPUT images.0.url', { images: [{ url: 'data:text/html;base64,AAAA' }] }],
    ['INVALID_INPUT variants', { variants: [] }],
    ['INVALID_INPUT variants.0.price.amount', priced('-1')],
    ['INVALID_INPUT variants.0.price.amount', priced('1.999')],
    ['INVALID_INPUT variants.0.price.amount', priced('1.5', 'JPY')],
    ['INVALID_INPUT variants.0.price.currency', priced('1', 'EUR')],
    ['INVALID_INPUT variants.0.price', priced('100', 'JPY')],
    [
      'INVALID_INPUT variants.0.prices.0.currency',
      { variants: [variant('One', { prices: [usd('1')] })] },
    ],
    ['INVALID_INPUT variants.0.weightGrams', { variants: [variant('One', { weightGrams: -1 })] }],
    ['INVALID_INPUT variants.0.optionValues', { optionNames: ['Size'] }],
    ['DUPLICATE_VARIANT variants.1.name', { variants: [variant('One'), variant('one')] }],
  ])('is refused with %s, and nothing is written', async (refusal, fault) => {
    const given = input(fault);
    expect(await refusalOf('createProduct', given)).toBe(refusal);
    expect(await view(given, 'id', store.staff)).toBeNull();
  });
});

describe('a price', () => {
  const PRICES =
    'variants { price { amount } yen: price(currency: "JPY") { amount currency } dinars: price(currency: "KWD") { amount } }';
  const prices = [
    { amount: '1500', currency: 'JPY' },
    { amount: '3.1', currency: 'KWD' },
  ];

  it("has its currency's own decimals, and changes in one currency alone", async () => {
    const product = await create({ variants: [variant('One', { prices })] });
    await store.staff.mutate('updateVariant', { id: product.variants[0].id, price: usd('9.5') });

    expect((await view(product, PRICES)).variants).toEqual([
      { price: { amount: '9.50' }, yen: prices[0], dinars: { amount: '3.100' } },
    ]);
  });

  it("is in the store's first currency where the variant has none in the one asked for", async () => {
    const product = await create({ variants: [variant('One', { prices })] });
    const [{ id }] = product.variants;
    await store.staff.mutate('updateVariant', { id, removePrices: ['JPY'] });

    expect((await view(product, PRICES)).variants[0].yen).toEqual(usd('10.00'));
    expect(await refusalOf('updateVariant', { id, removePrices: ['USD'] })).toBe(
      'INVALID_INPUT removePrices',
    );
  });

  it('cannot be asked for in a currency that the store does not sell in', async () => {
    const { slug } = await create();
    const { errors } = await store.guest.send(
      `{ product(slug: "${slug}") { lowestPrice(currency: "EUR") { amount } } }`,
    );
    expect(errors).toMatchObject([{ extensions: { code: 'INVALID_INPUT', field: ['currency'] } }]);
  });
});

describe('a change', () => {
  it('keeps what it leaves out, and clears what it sets to null', async () => {
    const product = await create({ description: 'Tom & Jerry', vendor: 'Acme', tags: ['a'] });
    await store.staff.mutate('updateProduct', {
      id: product.id,
      name: null,
      vendor: null,
      tags: ['b'],
    });

    expect(await view(product, 'name description vendor tags')).toEqual({
      name: 'Tee',
      description: 'Tom & Jerry',
      vendor: null,
      tags: ['b'],
    });
  });

  it('adds an option only together with a value for each variant', async () => {
    const product = await create();
    const change = { id: product.id, optionNames: ['Size'] };
    expect(await refusalOf('updateProduct', change)).toBe('INVALID_INPUT optionNames');

    const variants = [{ id: product.variants[0].id, optionValues: ['M'] }];
    await store.staff.mutate('updateProduct', { ...change, variants });
    expect(await view(product, 'options { values }')).toEqual({ options: [{ values: ['M'] }] });
  });

  it('adds one of two equal variants that come at once', async () => {
    const given = { productId: (await create()).id, variant: variant('Two') };
    const payloads = await Promise.all([1, 2].map(() => store.staff.attempt('addVariant', given)));
    expect(payloads.flatMap(({ errors }) => errors)).toMatchObject([{ code: 'DUPLICATE_VARIANT' }]);
  });

  it('leaves one variant when the last two are removed at once', async () => {
    const product = await create({ variants: [variant('One'), variant('Two')] });
    const payloads = await Promise.all(
      product.variants.map(({ id }) => store.staff.attempt('removeVariant', { id })),
    );
    expect(payloads.flatMap(({ errors }) => errors)).toMatchObject([{ code: 'LAST_VARIANT' }]);

    const offered = await store.runtime
      .clientOf(catalogContract)
      .variants(product.variants.map(({ id }) => id));
    expect(offered.map(({ purchasable }) => purchasable).sort()).toEqual([false, true]);
    expect((await view(product, 'variants { id }')).variants).toHaveLength(1);
  });

  it.each([
    'updateProduct',
    'updateVariant',
    'removeVariant',
    'updateCollection',
    'deleteCollection',
  ])('by %s names an id that is unknown or malformed', async (name) => {
    expect(await refusalOf(name, { id: randomUUID() })).toBe('NOT_FOUND id');
    expect(await refusalOf(name, { id: '1' })).toBe('INVALID_INPUT id');
  });
});

describe('access', () => {
  const id = randomUUID();

  it('to every change is for staff', async () => {
    const customer = await store.signUp();
    const changes = {
      createProduct: input(),
      updateProduct: { id },
      addVariant: { productId: id, variant: variant('Two') },
      updateVariant: { id },
      removeVariant: { id },
      createCollection: { slug: 'a', name: 'A' },
      updateCollection: { id },
      deleteCollection: { id },
    };

    for (const [name, given] of Object.entries(changes)) {
      const answers = [store.guest, customer].map((user) =>
        user.send(mutationOf(name), { input: given }),
      );
      const codes = (await Promise.all(answers)).map(({ errors }) => errors[0].extensions.code);
      expect([name, ...codes]).toEqual([name, 'UNAUTHENTICATED', 'FORBIDDEN']);
    }
  });

  it('to a draft is for staff, also by reference and by contract', async () => {
    const draft = await create({ status: 'DRAFT' });
    const catalog = store.runtime.registry.endpointOf('catalog');
    const document = parse(`{
      _entities(representations: [
        { __typename: "Product", id: "${draft.id}" }, { __typename: "Variant", id: "${draft.variants[0].id}" }
      ]) { ... on Product { name } ... on Variant { name } }
    }`);
    const entitiesFor = async (actor) =>
      (await catalog.execute({ document }, new RequestContext(actor))).data._entities;

    expect(await entitiesFor(GUEST)).toEqual([null, null]);
    expect(await entitiesFor(SYSTEM)).toEqual([{ name: 'Tee' }, { name: 'One' }]);

    const request = { operation: 'variants', version: 1, input: [draft.variants[0].id] };
    await expect(catalog.callContract(request, new RequestContext(GUEST))).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    });
  });
});

it('still shows an order whole when its product is withdrawn', async () => {
  const sold = await stockVariant(store);
  const buyer = await store.signUp();
  const order = await placeOrder(buyer, [[sold, 1]]);
  await orderReaches(buyer, order, 'PAID');
  const lines = async () =>
    (
      await readOrder(
        buyer,
        order,
        'lines { name unitPrice { amount } variant { name product { name description } } }',
      )
    ).lines;
  const [line] = await lines();

  await store.staff.mutate('addVariant', { productId: sold.productId, variant: variant('Other') });
  await store.staff.mutate('removeVariant', { id: sold.id });
  await store.staff.mutate('updateProduct', { id: sold.productId, status: 'ARCHIVED' });
  expect(await view(sold, 'id')).toBeNull();
  expect(line.variant.product.name).toBe('Test Product');
  expect(await lines()).toEqual([line]);

  await store.staff.mutate('updateProduct', { id: sold.productId, status: 'DRAFT' });
  expect(await lines()).toEqual([{ ...line, variant: null }]);
});
