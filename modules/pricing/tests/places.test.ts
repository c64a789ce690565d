import { afterEach, beforeAll, describe, expect, it } from '@jest/globals';
import { newId } from '#platform/kernel/ids.ts';
import {
  ADDRESS,
  checkoutInput,
  fillCart,
  orderReaches,
  placeOrder,
  stockVariant,
  usd,
} from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';

const store = useStore();
let variant;

beforeAll(async () => {
  variant = await stockVariant(store, { price: '100.00' });
});

afterEach(() =>
  store.database.query(
    'delete from pricing.tax_rates; delete from pricing.tax_policy; delete from shipments.methods',
  ),
);

async function setRate(country, region, percent, taxClass?) {
  const input = { country, region, percent, taxClass };
  return (await store.staff.mutate('setTaxRate', input, 'taxRate { id country region }')).taxRate;
}

/** A rate as it was stored when places were only put in upper case. */
async function storeRate(country, region, percent) {
  const id = newId();
  await store.database.query("insert into pricing.tax_rates values ($1, $2, $3, 'standard', $4)", [
    id,
    country,
    region,
    percent * 10_000,
  ]);
  return id;
}

async function listRates(country) {
  const { taxRates } = await store.staff.query(
    `query ($country: String) {
      taxRates(country: $country) { nodes { id country region percent isOverridden } }
    }`,
    { country },
  );
  return taxRates.nodes;
}

/** The tax on a cart, or `region` if its problem is that it needs one. */
async function taxTo(country, region?, { id: variantId } = variant) {
  const { cart } = await store.guest.mutate(
    'createCart',
    { lines: [{ variantId, quantity: 1 }], destination: { country, region } },
    'cart { tax { amount } problems { message } }',
  );
  return cart.problems[0]?.message.match(/region/)[0] ?? cart.tax.amount;
}

describe('tax', () => {
  it.each([
    [{ country: 'UK' }, '20.00', { country: 'GB', region: null, regionName: null }],
    [{ country: 'GB', region: 'Middlesex' }, '20.00', { region: 'Middlesex' }],
    [{ country: 'USA', region: 'Florida' }, '6.00', { region: 'FL', regionName: 'Florida' }],
  ])('is paid on an order to %j', async (place, amount, shippingAddress) => {
    await setRate('GB', null, '20');
    await setRate('US', 'FL', '6');

    const order = await placeOrder(store.guest, [[variant, 1]], {
      shippingAddress: { ...ADDRESS, ...place },
    });

    const selection = 'tax { amount } shippingAddress { country region regionName }';
    expect(await orderReaches(store.guest, order, 'PAID', selection)).toMatchObject({
      tax: { amount },
      shippingAddress,
    });
  });

  it.each([null, '', 'Flordia'])(
    'that the region decides refuses the region %j',
    async (region) => {
      await setRate('US', 'FL', '6');
      const input = checkoutInput(await fillCart(store.guest, [[variant, 1]]), {
        shippingAddress: { ...ADDRESS, region },
      });

      const { errors } = await store.guest.attempt('placeOrder', input);
      expect(errors).toMatchObject([{ field: ['shippingAddress', 'region'] }]);
    },
  );

  it('asks for no region where every region has the country’s rate', async () => {
    await setRate('AU', null, '10');
    await setRate('AU', 'NSW', '10');
    expect(await taxTo('AU')).toBe('10.00');
  });

  it('of a region covers the regions within it, unless they have their own', async () => {
    await setRate('ES', null, '21');
    await setRate('ES', 'Canarias', '7');
    expect([await taxTo('ES', 'Las Palmas'), await taxTo('IC')]).toEqual(['7.00', '7.00']);

    await setRate('ES', 'TF', '3');
    expect([await taxTo('ES', 'Tenerife'), await taxTo('IC')]).toEqual(['3.00', 'region']);
    expect([await taxTo('ES', 'Cataluña'), await taxTo('ES', 'AE')]).toEqual(['21.00', 'region']);
  });

  it('of a territory applies to it as a country and as a region', async () => {
    await setRate('PR', null, '11.5');
    await setRate('US', 'Guam', '4');

    expect([await taxTo('US', 'PR'), await taxTo('GU')]).toEqual(['11.50', '4.00']);
    expect(await taxTo('US', 'AE')).toBe('0.00');
  });

  it('of a dependency applies where it is given as a region of the United Kingdom', async () => {
    await setRate('GB', null, '20');
    await setRate('JE', null, '5');
    expect([await taxTo('UK', 'Jersey'), await taxTo('GB', 'Guernsey')]).toEqual(['5.00', '20.00']);
  });
});

describe('a new rate', () => {
  it('is kept under the codes of its place, and is one rate under all its names', async () => {
    const rates = await Promise.all([
      setRate('United States', 'Fla.', '6'),
      setRate('us', 'Florida', '6'),
    ]);

    expect(rates[0]).toMatchObject({ country: 'US', region: 'FL' });
    expect(await listRates('USA')).toMatchObject([rates[1]]);
  });

  it.each([
    ['US', 'Flordia', 'region', 'a region of US'],
    ['AR', 'Buenos Aires', 'region', 'B or C'],
    ['HK', 'Kowloon', 'region', 'HK has no regions'],
    ['EU', null, 'country', 'a country'],
  ])('is refused for %s, %s', async (country, region, field, words) => {
    const { errors } = await store.staff.attempt('setTaxRate', { country, region, percent: '5' });

    expect(errors).toMatchObject([
      { code: 'INVALID_INPUT', field: [field], message: expect.stringContaining(words) },
    ]);
    expect(await listRates()).toEqual([]);
  });
});

describe('a stored rate', () => {
  it('is read as codes, and keeps its id when it is changed', async () => {
    const [uk, florida] = [await storeRate('UK', null, 20), await storeRate('US', 'FLORIDA', 6)];

    expect([await taxTo('GB'), await taxTo('US', 'FL')]).toEqual(['20.00', '6.00']);
    expect(await listRates('GB')).toMatchObject([{ id: uk, country: 'GB' }]);

    expect(await setRate('US', 'FL', '7')).toMatchObject({ id: florida });
    expect(await taxTo('US', 'Florida')).toBe('7.00');
  });

  it('under a name gives way to one under the code, and else to a newer one', async () => {
    const id = await storeRate('US', 'FL', 6);
    await storeRate('US', 'FLORIDA', 7);
    await storeRate('US', 'FLA.', 8);

    expect(await taxTo('US', 'Florida')).toBe('6.00');
    expect((await listRates()).map((rate) => rate.isOverridden)).toEqual([false, true, true]);

    await store.staff.mutate('removeTaxRate', { id });
    expect(await taxTo('US', 'Florida')).toBe('8.00');

    await setRate('US', 'Florida', '9');
    expect(await listRates()).toMatchObject([{ region: 'FL', percent: '9', isOverridden: false }]);
  });

  it('for a text that is no region applies to that text, and can be changed and removed', async () => {
    const id = await storeRate('US', 'NYC', 8);
    await storeRate('US', 'FL', 6);
    expect(await taxTo('US', 'nyc')).toBe('8.00');

    expect(await setRate('US', 'nyc', '8.875')).toEqual({ id, country: 'US', region: 'NYC' });
    expect(await taxTo('US', 'NYC')).toBe('8.88');

    await store.staff.mutate('removeTaxRate', { id });
    expect(await taxTo('US', 'NYC')).toBe('region');
  });

  it('for a code that is no country is still listed, changed and removed', async () => {
    const id = await storeRate('EU', null, 20);

    await setRate('EU', null, '21');
    expect(await listRates()).toMatchObject([{ id, country: 'EU', percent: '21' }]);

    await store.staff.mutate('removeTaxRate', { id });
    expect(await listRates()).toEqual([]);
  });
});

describe('the tax policy', () => {
  const setPolicy = async (input) =>
    (await store.staff.mutate('setTaxPolicy', input, 'taxPolicy { shipping classWithoutRate }'))
      .taxPolicy;

  async function variantOfClass(taxClass) {
    const { product } = await store.staff.mutate(
      'createProduct',
      { slug: newId(), name: 'Book', variants: [{ name: 'Book', price: usd('100.00'), taxClass }] },
      'product { variants { id } }',
    );
    await store.staff.mutate('addStockBatch', {
      variantId: product.variants[0].id,
      reference: newId(),
      quantity: 1,
    });
    return product.variants[0];
  }

  it('can have shipping taxed as its goods are', async () => {
    const book = await variantOfClass('zero');
    await setRate('GB', null, '20');
    await store.staff.mutate('createShippingMethod', {
      name: 'Post',
      rates: [{ price: usd('10.00') }],
    });
    expect(await taxTo('GB', null, book)).toBe('2.00');

    await setPolicy({ shipping: 'AS_GOODS' });
    expect([await taxTo('GB', null, book), await taxTo('GB')]).toEqual(['0.00', '22.00']);
  });

  it('can have a class with no rate taxed as standard, but for exempt goods', async () => {
    const [typo, exempt] = [await variantOfClass('standrad'), await variantOfClass('Exempt')];
    await setRate('GB', null, '20');
    expect(await taxTo('GB', null, typo)).toBe('0.00');

    await setPolicy({ classWithoutRate: 'STANDARD_RATE' });
    expect(await taxTo('GB', null, typo)).toBe('20.00');
    expect(await taxTo('GB', null, exempt)).toBe('0.00');
  });

  it('keeps the choice that a change leaves out', async () => {
    expect(await store.staff.query('{ taxPolicy { shipping classWithoutRate } }')).toEqual({
      taxPolicy: { shipping: 'STANDARD_RATE', classWithoutRate: 'UNTAXED' },
    });

    await setPolicy({ shipping: 'AS_GOODS' });
    expect(await setPolicy({ shipping: null, classWithoutRate: 'STANDARD_RATE' })).toEqual({
      shipping: 'AS_GOODS',
      classWithoutRate: 'STANDARD_RATE',
    });
  });
});

describe('countries', () => {
  it('are all given to a guest at once with their regions, and can be cached', async () => {
    const query = '{ countries { code name regions { code name parentCode } } }';
    const response = await fetch(`${store.url}/graphql?${new URLSearchParams({ query })}`);
    const { countries } = (await response.json()).data;

    expect(countries).toHaveLength(250);
    expect(countries.find(({ code }) => code === 'GB').regions).toContainEqual({
      code: 'EDH',
      name: 'Edinburgh',
      parentCode: 'SCT',
    });
    expect(response.headers.get('cache-control')).toMatch(/^public/);
  });

  it('are found one at a time, by code or name', async () => {
    const found = await store.guest.query(
      '{ uk: country(code: "uk") { code name } eu: country(code: "EU") { code } }',
    );
    expect(found).toEqual({ uk: { code: 'GB', name: 'United Kingdom' }, eu: null });
  });
});
