import { randomUUID } from 'node:crypto';
import { afterEach, describe, expect, it } from '@jest/globals';
import { mutationOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import {
  ADDRESS,
  checkoutInput,
  fillCart,
  orderReaches,
  placeOrder,
  readOrder,
  stockVariant,
  usd,
} from '#tests/support/shop.ts';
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

/** Asks for the options of goods that are listed at 60.00. */
function ask(destination, discountedValue?) {
  return store.guest.send(
    `query ($destination: DestinationInput!, $value: MoneyInput!, $discountedValue: MoneyInput) {
      shippingOptions(destination: $destination, value: $value, discountedValue: $discountedValue) {
        price { amount }
      }
    }`,
    { destination, value: usd('60.00'), discountedValue },
  );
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
    [{ zone: [{ country: 'US' }, { country: 'EU' }] }, 'zone.1.country'],
    [{ zone: [{ country: 'US', region: 'Hawai' }] }, 'zone.0.region'],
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

describe('a threshold', () => {
  it.each([
    [undefined, '0.00'],
    ['AFTER_DISCOUNTS', '5.00'],
  ])('with the basis %s ships goods of 60.00 at half price for %s', async (basis, amount) => {
    await createMethod('Standard', [
      { price: usd('5.00') },
      { minOrderValue: usd('50.00'), orderValueBasis: basis, price: usd('0') },
    ]);
    const couponCode = randomUUID();
    await store.staff.mutate('createCoupon', {
      code: couponCode,
      kind: 'PERCENTAGE',
      percentOff: '50',
    });

    const lines = [[await stockVariant(store, { price: '60.00' }), 1]];
    const order = await placeOrder(store.guest, lines, { couponCode });
    expect(await readOrder(store.guest, order, 'shipping { amount }')).toEqual({
      shipping: { amount },
    });

    const { data } = await ask({ country: 'US' }, usd('30.00'));
    expect(data.shippingOptions).toEqual([{ price: { amount } }]);
  });

  it.each([
    [yen('30'), 'currency'],
    [usd('60.01'), 'amount'],
  ])('is not compared with the discounted value %j', async (discountedValue, field) => {
    const { errors } = await ask({ country: 'US' }, discountedValue);
    expect(errors).toMatchObject([{ extensions: { field: ['discountedValue', field] } }]);
  });
});

describe('a zone', () => {
  const priceTo = async (country, region?) =>
    (await ask({ country, region })).data.shippingOptions[0].price.amount;

  it('with a region has an order say which region it goes to', async () => {
    await createMethod('Standard', [
      { price: usd('5.00') },
      { zone: [{ country: 'USA', region: 'Hawaii' }], price: usd('12.00') },
    ]);
    const cartId = await fillCart(store.guest, [[await stockVariant(store), 1]]);
    const checkOut = (place) =>
      store.guest.attempt(
        'placeOrder',
        checkoutInput(cartId, { shippingAddress: { ...ADDRESS, ...place } }),
        'order { shipping { amount } }',
      );

    for (const region of [null, 'Hawai']) {
      expect((await checkOut({ region })).errors).toMatchObject([
        { field: ['shippingAddress', 'region'] },
      ]);
    }
    expect((await checkOut({ region: 'hi' })).order.shipping.amount).toBe('12.00');

    expect([await priceTo('US'), await priceTo('GB', 'Anywhere')]).toEqual(['5.00', '5.00']);
    expect((await ask({ country: 'US', region: 'Hawai' })).errors).toMatchObject([
      { extensions: { code: 'INVALID_INPUT', field: ['destination', 'region'] } },
    ]);
  });

  it('that is stored with names is read as codes, and keeps what has none', async () => {
    const id = randomUUID();
    const storedRate = (minorUnits, ...zone) => ({
      zone: zone.map(([country, region = null]) => ({ country, region })),
      minWeightGrams: null,
      maxWeightGrams: null,
      minOrderValue: null,
      maxOrderValue: null,
      price: { minorUnits, currency: 'USD' },
    });
    await store.database.query(
      'insert into shipments.methods (id, name, rates) values ($1, $2, $3)',
      [
        id,
        'Standard',
        JSON.stringify([
          storedRate('500', ['UK'], ['US', 'Florida'], ['EU']),
          storedRate('900', ['UK', 'Highlands']),
        ]),
      ],
    );

    expect([await priceTo('GB', 'Kent'), await priceTo('US', 'FL')]).toEqual(['5.00', '5.00']);
    expect(await priceTo('GB', 'highlands')).toBe('9.00');

    const selection = 'rates { zone { country region } orderValueBasis price { amount currency } }';
    const [{ rates }] = (await store.staff.query(`{ shippingMethods { ${selection} } }`))
      .shippingMethods;
    expect(rates[0]).toMatchObject({
      zone: [{ country: 'GB' }, { region: 'FL' }, { country: 'EU' }],
      orderValueBasis: 'BEFORE_DISCOUNTS',
    });

    rates[1].price = usd('11.00');
    await store.staff.mutate('updateShippingMethod', { id, rates });
    expect(await priceTo('UK', 'Highlands')).toBe('11.00');

    rates[1].zone.push({ country: 'GB', region: 'Lowlands' });
    expect((await store.staff.attempt('updateShippingMethod', { id, rates })).errors).toMatchObject(
      [{ field: ['rates', '1', 'zone', '1', 'region'] }],
    );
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
