import { randomUUID } from 'node:crypto';
import { afterEach, describe, expect, it } from '@jest/globals';
import { mutationOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { orderReaches, placeOrder, readOrder, stockVariant, usd } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';

const store = useStore({ env: { SEAMLINE_CURRENCIES: 'JPY' } });

const yen = (amount) => ({ amount, currency: 'JPY' });

async function createMethod(name, rates = [{ price: usd('5.00') }]) {
  return (await store.staff.mutate('createShippingMethod', { name, rates }, 'method { id }'))
    .method;
}

async function optionsTo(country, value = usd('20.00'), weightGrams = 0) {
  const { shippingOptions } = await store.guest.query(
    `query ($country: String!, $value: MoneyInput!, $weightGrams: Int!) {
      shippingOptions(destination: { country: $country }, value: $value, weightGrams: $weightGrams) {
        name price { amount }
      }
    }`,
    { country, value, weightGrams },
  );
  return shippingOptions.map(({ name, price }) => `${name} ${price.amount}`);
}

afterEach(() => store.database.query('delete from shipments.methods'));

describe('shipping methods', () => {
  it('leave shipping free while there are none', async () => {
    expect(await optionsTo('NZ', yen('1000'))).toEqual(['Free shipping 0']);
  });

  it('offer anyone the rates for a zone, a weight, a value and a currency', async () => {
    const zone = [{ country: 'us' }];
    await createMethod('Express', [{ zone, maxWeightGrams: 1000, price: usd('15.00') }]);
    await createMethod('Standard', [
      { zone, price: usd('5.00') },
      { zone, minOrderValue: usd('50.00'), price: usd('0') },
      { zone, price: yen('800') },
    ]);

    expect(await optionsTo('US')).toEqual(['Standard 5.00', 'Express 15.00']);
    expect(await optionsTo('US', usd('50.00'), 1001)).toEqual(['Standard 0.00']);
    expect(await optionsTo('US', yen('100'))).toEqual(['Standard 800']);
    expect(await optionsTo('DE')).toEqual([]);
  });

  it('can be renamed, repriced and removed', async () => {
    const { id } = await createMethod('Standard');

    await store.staff.mutate('updateShippingMethod', { id, name: 'Economy' });
    expect(await optionsTo('US')).toEqual(['Economy 5.00']);

    const rates = [
      { zone: [{ country: 'US', region: 'HI' }], maxOrderValue: usd('99.99'), price: usd('4.50') },
    ];
    await store.staff.mutate('updateShippingMethod', { id, rates });
    const { shippingMethods } = await store.staff.query(`{
      shippingMethods {
        name rates { zone { country region } maxOrderValue { amount currency } price { amount currency } }
      }
    }`);
    expect(shippingMethods).toEqual([{ name: 'Economy', rates }]);

    await store.staff.mutate('deleteShippingMethod', { id });
    const { errors } = await store.staff.attempt('deleteShippingMethod', { id });
    expect(errors).toMatchObject([{ code: 'METHOD_NOT_FOUND', field: ['id'] }]);
  });

  it('are charged at checkout, and named on the shipment', async () => {
    await createMethod('Standard');
    const order = await placeOrder(store.guest, [[await stockVariant(store), 1]]);

    const paid = await orderReaches(store.guest, order, 'PAID', 'total { amount }');

    expect(paid.total.amount).toBe('15.00');
    await eventually(async () =>
      expect(await readOrder(store.guest, order, 'shipments { methodName }')).toEqual({
        shipments: [{ methodName: 'Standard' }],
      }),
    );
  });

  it('have one name each, and number 50 at most, also when they are added at once', async () => {
    const add = (name) =>
      store.staff.attempt('createShippingMethod', { name, rates: [{ price: usd('1') }] });

    const answers = await Promise.all([add('Standard'), add('Standard')]);
    answers.push(
      ...(await Promise.all(Array.from({ length: 50 }, (_, index) => add(`Method ${index}`)))),
    );

    const codes = answers.flatMap(({ errors }) => errors.map(({ code }) => code));
    expect(codes).toEqual(['METHOD_NAME_TAKEN', 'TOO_MANY_METHODS']);
  });

  it.each([
    [{ price: usd('-1') }, 'price.amount'],
    [{ price: usd('1.005') }, 'price.amount'],
    [{ price: { amount: '1', currency: 'EUR' } }, 'price.currency'],
    [{ minOrderValue: yen('5') }, 'minOrderValue.currency'],
    [{ minOrderValue: usd('5'), maxOrderValue: usd('4') }, 'maxOrderValue'],
    [{ minWeightGrams: -1 }, 'minWeightGrams'],
    [{ minWeightGrams: 5, maxWeightGrams: 4 }, 'maxWeightGrams'],
    [{ zone: [{ country: 'Narnia' }] }, 'zone.0.country'],
    [{ zone: [{ country: 'US', region: 'a\0' }] }, 'zone.0.region'],
  ])('refuse the rate %j', async (rate, field) => {
    const rates = [{ price: usd('5.00'), ...rate }];

    const { errors } = await store.staff.attempt('createShippingMethod', {
      name: 'Standard',
      rates,
    });

    expect(errors).toMatchObject([
      { code: 'INVALID_INPUT', field: ['rates', '0', ...field.split('.')] },
    ]);
    expect(await optionsTo('US')).toEqual(['Free shipping 0.00']);
  });
});

it('refuses every staff operation of shipments to customers and strangers', async () => {
  const input = { id: randomUUID() };
  const callers = [
    [store.guest, 'UNAUTHENTICATED'],
    [await store.signUp(), 'FORBIDDEN'],
  ];
  const byId = [
    'dispatchShipment',
    'deliverShipment',
    'updateShipmentTracking',
    'updateShippingMethod',
    'deleteShippingMethod',
  ];
  const operations = [
    ...byId.map((name) => [mutationOf(name), { input }]),
    [mutationOf('createShippingMethod'), { input: { name: 'Mine', rates: [{ price: usd('0') }] } }],
    [`{ shipment(id: "${input.id}") { id } }`],
    ['{ shipments { nodes { id } } }'],
    ['{ shippingMethods { id } }'],
  ];

  for (const [caller, code] of callers) {
    for (const operation of operations) {
      expect((await caller.send(...operation)).errors).toMatchObject([{ extensions: { code } }]);
    }
  }
});
