import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import {
  ADDRESS,
  checkoutInput,
  fillCart,
  orderReaches,
  readOrder,
  stockVariant,
  usd,
} from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { createCoupon, many, MONEY, PAYMENT, TOTALS } from './fixtures.ts';

const store = useStore({ env: { SEAMLINE_CURRENCIES: 'JPY' } });

async function readCart(reader, id, selection) {
  return (await reader.query(`query ($id: ID!) { cart(id: $id) { ${selection} } }`, { id })).cart;
}

describe('a cart with more than is in stock', () => {
  const PROBLEMS = 'problems { code message variantId available }';

  it('names each short line and what is left, and passes over stock that is not tracked', async () => {
    const [short, soldOut, untracked, exact] = await Promise.all(
      [1, 0, 0, 2].map((stock) => stockVariant(store, { stock })),
    );
    await store.staff.mutate('setStockTracking', { variantId: untracked.id, tracked: false });
    const cartId = await fillCart(
      store.guest,
      [short, soldOut, untracked, exact].map((variant) => [variant, 2]),
    );

    expect((await readCart(store.guest, cartId, PROBLEMS)).problems).toEqual([
      {
        code: 'OUT_OF_STOCK',
        message: 'Test Product (Standard) has only 1 left, and the cart has 2.',
        variantId: short.id,
        available: 1,
      },
      {
        code: 'OUT_OF_STOCK',
        message: 'Test Product (Standard) is sold out.',
        variantId: soldOut.id,
        available: 0,
      },
    ]);
  });

  it('is not one whose own order has taken the last unit', async () => {
    const cartId = await fillCart(store.guest, [[await stockVariant(store, { stock: 1 }), 1]]);
    const { order } = await store.guest.mutate('placeOrder', checkoutInput(cartId), 'order { id }');
    await orderReaches(store.staff, order, 'PAID');

    expect((await readCart(store.guest, cartId, PROBLEMS)).problems).toEqual([]);
  });
});

describe('a cart', () => {
  const LINES = `cart { lines { variantId quantity } total ${MONEY} }`;

  it('has one line for each variant, which can be added to, changed and removed', async () => {
    const { guest } = store;
    const [a, b] = await Promise.all([stockVariant(store), stockVariant(store, { price: '2.50' })]);
    const cartId = await fillCart(guest, [
      [a, 1],
      [a, 2],
    ]);

    await guest.mutate('addCartLine', { cartId, variantId: b.id, quantity: 1 });
    const changed = await guest.mutate(
      'changeCartLine',
      { cartId, variantId: b.id, quantity: 4 },
      LINES,
    );
    expect(changed.cart).toEqual({
      lines: [
        { variantId: a.id, quantity: 3 },
        { variantId: b.id, quantity: 4 },
      ],
      total: usd('40.00'),
    });

    await guest.mutate('removeCartLine', { cartId, variantId: a.id });
    expect(await readCart(guest, cartId, `lines { variant { id name } } total ${MONEY}`)).toEqual({
      lines: [{ variant: { id: b.id, name: 'Standard' } }],
      total: usd('10.00'),
    });
  });

  it('loses none of many additions at once', async () => {
    const variant = await stockVariant(store);
    const cartId = await fillCart(store.guest, []);

    await many(10, () =>
      store.guest.mutate('addCartLine', { cartId, variantId: variant.id, quantity: 1 }),
    );
    expect(await readCart(store.guest, cartId, 'lines { quantity }')).toEqual({
      lines: [{ quantity: 10 }],
    });
  });

  it('is priced in its own currency, and takes no variant that has no price in it', async () => {
    const [variant, dollarsOnly] = await many(2, () => stockVariant(store));
    const yen = (amount) => ({ amount, currency: 'JPY' });
    await store.staff.mutate('updateVariant', { id: variant.id, prices: [yen('1000')] });

    const input = { currency: 'JPY', lines: [{ variantId: variant.id, quantity: 2 }] };
    const { cart } = await store.guest.mutate('createCart', input, `cart { id total ${MONEY} }`);
    const { errors } = await store.guest.attempt('addCartLine', {
      cartId: cart.id,
      variantId: dollarsOnly.id,
      quantity: 1,
    });
    const { order } = await store.guest.mutate(
      'placeOrder',
      checkoutInput(cart.id),
      'order { id }',
    );

    expect(cart.total).toEqual(yen('2000'));
    expect(errors).toMatchObject([{ code: 'VARIANT_UNAVAILABLE', field: ['variantId'] }]);
    expect((await orderReaches(store.staff, order, 'PAID', PAYMENT)).payment.captured).toEqual(
      yen('2000'),
    );
  });

  it('shows the same discount and tax as the order that it becomes', async () => {
    const { guest, staff } = store;
    await staff.mutate('setTaxRate', { country: 'DE', percent: '19' });
    const couponCode = await createCoupon(store, { percentOff: '25' });
    const cartId = await fillCart(guest, [[await stockVariant(store, { price: '19.99' }), 1]]);
    const totals = {
      subtotal: usd('19.99'),
      discount: usd('5.00'),
      shipping: usd('0.00'),
      tax: usd('2.85'),
      total: usd('17.84'),
    };

    await guest.mutate('updateCart', { cartId, couponCode });
    const { cart } = await guest.mutate(
      'updateCart',
      { cartId, destination: { country: 'de' } },
      `cart { ${TOTALS} }`,
    );
    const input = checkoutInput(cartId, {
      shippingAddress: { ...ADDRESS, country: 'DE' },
      expectedTotal: cart.total,
    });
    const { order } = await guest.mutate('placeOrder', input, 'order { id }');

    expect(cart).toEqual(totals);
    expect(await readOrder(staff, order, TOTALS)).toEqual(totals);
  });

  it('says what a checkout would be refused for, and leaves it out of the total', async () => {
    const [kept, withdrawn] = await many(2, () => stockVariant(store));
    const cartId = await fillCart(store.guest, [
      [withdrawn, 1],
      [kept, 2],
    ]);
    await store.guest.mutate('updateCart', { cartId, couponCode: 'UNKNOWN' });
    await store.staff.mutate('updateProduct', { id: withdrawn.productId, status: 'ARCHIVED' });

    expect(
      await readCart(
        store.guest,
        cartId,
        `problems { code } lines { total ${MONEY} } total ${MONEY}`,
      ),
    ).toEqual({
      problems: [{ code: 'VARIANT_UNAVAILABLE' }, { code: 'COUPON_NOT_FOUND' }],
      lines: [{ total: null }, { total: usd('20.00') }],
      total: usd('20.00'),
    });
    const { errors } = await store.guest.attempt('placeOrder', checkoutInput(cartId));
    expect(errors).toMatchObject([{ code: 'VARIANT_UNAVAILABLE' }]);
  });

  it("is a customer's active cart until it is ordered, and then cannot be changed", async () => {
    const customer = await store.signUp();
    const variant = await stockVariant(store);
    const cartId = await fillCart(customer, [[variant, 1]]);
    expect(await customer.query('{ activeCart { id isOrdered } }')).toEqual({
      activeCart: { id: cartId, isOrdered: false },
    });

    const { order } = await customer.mutate(
      'placeOrder',
      checkoutInput(cartId, { email: null }),
      'order { email }',
    );
    const { errors } = await customer.attempt('removeCartLine', { cartId, variantId: variant.id });

    expect(order.email).toBe(customer.email);
    expect(errors).toMatchObject([{ code: 'CART_ALREADY_ORDERED' }]);
    expect(await customer.query('{ activeCart { id } }')).toEqual({ activeCart: null });
  });
});

describe('a cart in a store with shipping methods', () => {
  const SHIPPING = `cart { shippingOptions { name } shippingMethod { name } problems { code } total ${MONEY} }`;
  let post, courier;

  async function createMethod(name, rate) {
    const input = { name, rates: [{ zone: [{ country: 'US' }], ...rate }] };
    return (await store.staff.mutate('createShippingMethod', input, 'method { id }')).method;
  }

  beforeAll(async () => {
    courier = await createMethod('Courier', { price: usd('15.00') });
    post = await createMethod('Post', { price: usd('4.00'), maxWeightGrams: 1000 });
  });

  afterAll(async () => {
    for (const method of [post, courier]) await store.staff.mutate('deleteShippingMethod', method);
  });

  it('goes by the cheapest method that can take its weight', async () => {
    const variant = await stockVariant(store);
    await store.staff.mutate('updateVariant', { id: variant.id, weightGrams: 600 });
    const cartId = await fillCart(store.guest, [[variant, 1]]);

    const light = await store.guest.mutate(
      'updateCart',
      { cartId, destination: { country: 'US' } },
      SHIPPING,
    );
    const heavy = await store.guest.mutate(
      'addCartLine',
      { cartId, variantId: variant.id, quantity: 1 },
      SHIPPING,
    );

    expect(light.cart).toMatchObject({ shippingMethod: { name: 'Post' }, total: usd('14.00') });
    expect(heavy.cart).toMatchObject({
      shippingOptions: [{ name: 'Courier' }],
      total: usd('35.00'),
    });
  });

  it('is ordered with the method that the buyer chose', async () => {
    const cartId = await fillCart(store.guest, [[await stockVariant(store), 1]]);
    await store.guest.mutate('updateCart', { cartId, shippingMethodId: courier.id });

    const { order } = await store.guest.mutate(
      'placeOrder',
      checkoutInput(cartId),
      `order { shippingMethod shipping ${MONEY} total ${MONEY} }`,
    );
    expect(order).toEqual({
      shippingMethod: 'Courier',
      shipping: usd('15.00'),
      total: usd('25.00'),
    });
  });

  it('cannot be ordered to a country that no method serves', async () => {
    const cartId = await fillCart(store.guest, [[await stockVariant(store), 1]]);
    const input = checkoutInput(cartId, { shippingAddress: { ...ADDRESS, country: 'NZ' } });

    const { errors } = await store.guest.attempt('placeOrder', input);
    expect(errors).toMatchObject([
      { code: 'SHIPPING_UNAVAILABLE', field: ['shippingAddress', 'country'] },
    ]);
  });

  it('is refused without a fault at the greatest weight and value', async () => {
    const variant = await stockVariant(store, { price: '9999999999.99' });
    await store.staff.mutate('updateVariant', { id: variant.id, weightGrams: 1_000_000 });
    const cartId = await fillCart(store.guest, [[variant, 1_000_000]]);

    const { cart } = await store.guest.mutate(
      'updateCart',
      { cartId, destination: { country: 'US' } },
      SHIPPING,
    );
    expect(cart.problems).toEqual([{ code: 'TOTAL_TOO_LARGE' }, { code: 'OUT_OF_STOCK' }]);
  });
});
