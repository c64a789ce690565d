import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { money } from '#platform/kernel/money.ts';
import { mutationOf } from '#tests/support/clients.ts';
import { fillCart, orderReaches, placeOrder, stockVariant, usd } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { pricingContract } from '../index.ts';

const store = useStore();

const pricing = () => store.runtime.clientOf(pricingContract);
const couponInput = (rest) => ({
  code: randomUUID(),
  kind: 'PERCENTAGE',
  percentOff: '25',
  ...rest,
});

async function createCoupon(rest = {}) {
  return (await store.staff.mutate('createCoupon', couponInput(rest), 'coupon { id code }')).coupon;
}

async function usesOf({ code }) {
  const text = 'query ($code: String!) { coupon(code: $code) { uses } }';
  return (await store.staff.query(text, { code })).coupon.uses;
}

async function quote({ price = 100_00n, quantity = 1, currency = 'USD', ...rest } = {}) {
  const lines = [{ unitPrice: money(price, currency), quantity, taxClass: 'standard' }];
  const basket = {
    currency,
    lines,
    shipping: money(0n, currency),
    destination: null,
    couponCode: null,
  };
  return (await pricing().quotes([{ ...basket, ...rest }]))[0];
}

async function redeem(coupon, { orderId = randomUUID(), buyer = randomUUID(), buyerAliases } = {}) {
  const use = { orderId, couponId: coupon.id, buyer, buyerAliases };
  return (await pricing().redeemCoupon(use)).outcome;
}

describe('tax', () => {
  it('is nothing where no rate is set', async () => {
    const { tax, total } = await quote({ destination: { country: 'US', region: 'NY' } });
    expect([tax.minorUnits, total.minorUnits]).toEqual([0n, 100_00n]);
  });

  it('follows a rate as soon as it is set, changed or removed', async () => {
    const place = { country: 'ca', region: 'qc' };
    const set = async (percent) =>
      (await store.staff.mutate('setTaxRate', { ...place, percent }, 'taxRate { id }')).taxRate;
    const taxIn = async (region) =>
      (await quote({ destination: { country: 'CA', region } })).tax.minorUnits;

    const rate = await set('5');
    expect([await taxIn('Qc'), await taxIn('ON')]).toEqual([5_00n, 0n]);

    expect(await set('14.975')).toEqual(rate);
    expect(await taxIn('QC')).toBe(14_98n);

    const { taxRates } = await store.staff.query(
      '{ taxRates(country: "CA") { nodes { country region taxClass percent } } }',
    );
    expect(taxRates.nodes).toEqual([
      { country: 'CA', region: 'QC', taxClass: 'standard', percent: '14.975' },
    ]);

    await store.staff.mutate('removeTaxRate', rate);
    expect(await taxIn('QC')).toBe(0n);
  });

  it('is inside the prices of one currency and on top of another’s', async () => {
    await store.staff.mutate('setTaxRate', { country: 'GB', percent: '20' });
    await store.staff.mutate('setPricesIncludeTax', { currency: 'GBP', included: true });
    const basket = { price: 38_23n, quantity: 10, destination: { country: 'GB', region: null } };

    expect(await quote({ ...basket, currency: 'GBP' })).toMatchObject({
      pricesIncludeTax: true,
      tax: { minorUnits: 63_72n },
      total: { minorUnits: 382_30n },
    });
    expect((await quote(basket)).total.minorUnits).toBe(458_76n);
    expect(
      await store.guest.query('{ gbp: pricesIncludeTax(currency: "GBP") usd: pricesIncludeTax }'),
    ).toEqual({ gbp: true, usd: false });
  });
});

describe('a coupon', () => {
  it('applies in any case, and makes 19.99 at 25% off 14.99 in a cart', async () => {
    const { code } = await createCoupon();
    const cartId = await fillCart(store.guest, [
      [await stockVariant(store, { price: '19.99' }), 1],
    ]);

    const { cart } = await store.guest.mutate(
      'updateCart',
      { cartId, couponCode: ` ${code.toLowerCase()} ` },
      'cart { total { amount } }',
    );
    expect(cart.total.amount).toBe('14.99');
  });

  it.each([
    ['is withdrawn', { enabled: false }, 'COUPON_NOT_ACTIVE'],
    ['has not started', { startsAt: '2999-01-01T00:00:00Z' }, 'COUPON_NOT_ACTIVE'],
    ['has ended', { endsAt: '2001-01-01T00:00:00Z' }, 'COUPON_NOT_ACTIVE'],
    [
      'is for another currency',
      { minimumSpend: { amount: '1', currency: 'EUR' } },
      'COUPON_NOT_ACTIVE',
    ],
    ['needs a cent more', { minimumSpend: usd('100.01') }, 'COUPON_MINIMUM_NOT_MET'],
  ])('is left out of a quote when it %s', async (_why, terms, code) => {
    const coupon = await createCoupon(terms);

    expect(await quote({ couponCode: coupon.code })).toMatchObject({
      coupon: null,
      couponProblem: { code },
      total: { minorUnits: 100_00n },
    });
  });

  it('applies at exactly its minimum spend, and an unknown code is said to be so', async () => {
    const terms = {
      kind: 'FIXED_AMOUNT',
      percentOff: null,
      amountOff: usd('15'),
      minimumSpend: usd('100'),
    };
    const { code } = await createCoupon(terms);

    expect((await quote({ couponCode: code })).total.minorUnits).toBe(85_00n);
    expect((await quote({ couponCode: 'none' })).couponProblem.code).toBe('COUPON_NOT_FOUND');
  });

  it('for one use goes to one of two checkouts at once', async () => {
    const coupon = await createCoupon({ maxUses: 1 });
    const lines = [[await stockVariant(store), 1]];

    const checkouts = await Promise.allSettled(
      [1, 2].map(() => placeOrder(store.guest, lines, { couponCode: coupon.code })),
    );
    const placed = checkouts.flatMap(({ value }) => value ?? []);
    const ended = await Promise.all(
      placed.map((order) => orderReaches(store.staff, order, ['PAID', 'REJECTED'])),
    );

    expect(ended.filter(({ status }) => status === 'PAID')).toHaveLength(1);
    expect(await usesOf(coupon)).toBe(1);
  });

  it.each([
    ['overall', { maxUses: 3 }, undefined],
    ['for each buyer', { maxUsesPerBuyer: 3 }, 'one buyer'],
  ])('keeps its limit %s when twelve orders race', async (_which, limit, buyer) => {
    const coupon = await createCoupon(limit);
    const outcomes = await Promise.all(Array.from({ length: 12 }, () => redeem(coupon, { buyer })));

    expect(outcomes.filter((outcome) => outcome === 'redeemed')).toHaveLength(3);
    expect(await usesOf(coupon)).toBe(3);
    expect((await quote({ couponCode: coupon.code, buyer })).couponProblem.code).toBe(
      'COUPON_USED_UP',
    );
  });

  it('is still there for another buyer when one has reached their limit', async () => {
    const coupon = await createCoupon({ maxUsesPerBuyer: 1 });
    await redeem(coupon, { buyer: 'first' });

    expect((await quote({ couponCode: coupon.code, buyer: 'second' })).coupon).toEqual(coupon);
    expect(await redeem(coupon, { buyer: 'second' })).toBe('redeemed');
  });

  it.each([
    [{ buyer: 'account', buyerAliases: ['mailbox'] }, { buyer: 'mailbox' }],
    [{ buyer: 'mailbox' }, { buyer: 'account', buyerAliases: ['mailbox'] }],
    [
      { buyer: 'one', buyerAliases: ['mailbox'] },
      { buyer: 'other', buyerAliases: ['mailbox'] },
    ],
  ])('that was used by %j counts against %j', async (first, second) => {
    const coupon = await createCoupon({ maxUsesPerBuyer: 1 });
    await redeem(coupon, first);

    const { couponProblem } = await quote({ couponCode: coupon.code, ...second });
    expect(couponProblem.code).toBe('COUPON_USED_UP');
    expect(await redeem(coupon, second)).toBe('used_up');
  });

  it('counts a use once however many names match, also when orders race', async () => {
    const coupon = await createCoupon({ maxUsesPerBuyer: 2 });
    const outcomes = await Promise.all(
      Array.from({ length: 6 }, () => redeem(coupon, { buyerAliases: ['account', 'mailbox'] })),
    );

    expect(outcomes.filter((outcome) => outcome === 'redeemed')).toHaveLength(2);
  });

  it('forgets a buyer’s names whatever came of the use, and keeps its count', async () => {
    const coupon = await createCoupon({ maxUses: 1 });
    const [returned, redeemed, refused] = [randomUUID(), randomUUID(), randomUUID()];
    const use = (orderId) => redeem(coupon, { orderId, buyerAliases: ['mailbox'] });

    await use(returned);
    await pricing().returnCoupon({ orderId: returned });
    expect([await use(redeemed), await use(refused)]).toEqual(['redeemed', 'used_up']);

    for (const orderId of [returned, redeemed, refused]) await pricing().forgetBuyer({ orderId });
    expect(await use(redeemed)).toBe('redeemed');

    const names = await store.database.query(
      'select buyer, buyer_aliases from pricing.redemptions where coupon_id = $1',
      [coupon.id],
    );
    expect(names).toEqual(Array(3).fill({ buyer: null, buyer_aliases: [] }));
    expect(await usesOf(coupon)).toBe(1);
  });

  it('counts an order once, and gives its use back once', async () => {
    const coupon = await createCoupon();
    const orderId = randomUUID();
    await redeem(coupon);

    await Promise.all([1, 2, 3].map(() => redeem(coupon, { orderId })));
    expect(await usesOf(coupon)).toBe(2);

    await Promise.all([1, 2, 3].map(() => pricing().returnCoupon({ orderId })));
    expect(await redeem(coupon, { orderId })).toBe('returned');
    expect(await usesOf(coupon)).toBe(1);
  });

  it('is not redeemed by an order whose compensation came first', async () => {
    const coupon = await createCoupon();
    const orderId = randomUUID();

    await pricing().returnCoupon({ orderId });
    expect(await redeem(coupon, { orderId })).toBe('returned');
    expect(await usesOf(coupon)).toBe(0);
  });

  it('keeps the limits that an update leaves out, and lifts those it sets to null', async () => {
    const { id } = await createCoupon({ maxUses: 5, endsAt: '2999-01-01T00:00:00Z' });

    const { coupon } = await store.staff.mutate(
      'updateCoupon',
      { id, endsAt: null, enabled: false },
      'coupon { percentOff maxUses endsAt enabled }',
    );
    expect(coupon).toEqual({ percentOff: '25', maxUses: 5, endsAt: null, enabled: false });
  });

  it('is listed page by page, the newest first', async () => {
    const [older, newer] = [await createCoupon(), await createCoupon()];
    const text = `query ($after: String) {
      coupons(first: 1, after: $after) { nodes { id code } pageInfo { endCursor } }
    }`;

    const first = (await store.staff.query(text)).coupons;
    const second = (await store.staff.query(text, { after: first.pageInfo.endCursor })).coupons;
    expect([...first.nodes, ...second.nodes]).toEqual([newer, older]);
  });
});

describe('bad input', () => {
  const fixed = { kind: 'FIXED_AMOUNT', percentOff: null };

  it.each([
    ['createCoupon', couponInput({ code: 'two words' }), ['code']],
    ['createCoupon', couponInput({ code: 'a\0b' }), ['code']],
    ['createCoupon', couponInput({ percentOff: '0' }), ['percentOff']],
    ['createCoupon', couponInput({ percentOff: '100.01' }), ['percentOff']],
    ['createCoupon', couponInput({ percentOff: null }), ['percentOff']],
    ['createCoupon', couponInput({ amountOff: usd('1') }), ['amountOff']],
    ['createCoupon', couponInput({ ...fixed, amountOff: usd('0') }), ['amountOff']],
    ['createCoupon', couponInput({ ...fixed, amountOff: usd('1.001') }), ['amountOff', 'amount']],
    [
      'createCoupon',
      couponInput({
        ...fixed,
        amountOff: usd('1'),
        minimumSpend: { amount: '5', currency: 'EUR' },
      }),
      ['minimumSpend', 'currency'],
    ],
    ['createCoupon', couponInput({ maxUses: 0 }), ['maxUses']],
    ['createCoupon', couponInput({ startsAt: '0000-01-01T00:00:00Z' }), ['startsAt']],
    [
      'createCoupon',
      couponInput({ startsAt: '2030-01-02T00:00:00Z', endsAt: '2030-01-01T00:00:00Z' }),
      ['endsAt'],
    ],
    ['updateCoupon', { id: 'one' }, ['id']],
    ['setTaxRate', { country: 'Narnia', percent: '5' }, ['country']],
    ['setTaxRate', { country: 'US', percent: '-5' }, ['percent']],
    ['setTaxRate', { country: 'US', percent: '5.12345' }, ['percent']],
    ['setTaxRate', { country: 'US', percent: '5', taxClass: ' ' }, ['taxClass']],
    ['setPricesIncludeTax', { currency: 'usd', included: true }, ['currency']],
  ])('to %s is refused by the name of its field (%#)', async (name, input, field) => {
    const { errors } = await store.staff.attempt(name, input);
    expect(errors).toMatchObject([{ code: 'INVALID_INPUT', field }]);
  });

  it('includes a code that is taken, in any case, and an id that nothing has', async () => {
    const { code } = await createCoupon();
    const codeOf = async (name, input) => (await store.staff.attempt(name, input)).errors[0].code;

    expect(await codeOf('createCoupon', couponInput({ code: code.toLowerCase() }))).toBe(
      'COUPON_CODE_TAKEN',
    );
    expect(await codeOf('updateCoupon', { id: randomUUID() })).toBe('NOT_FOUND');
    expect(await codeOf('removeTaxRate', { id: randomUUID() })).toBe('NOT_FOUND');
  });
});

it('refuses every staff operation to customers and strangers', async () => {
  const customer = await store.signUp();
  const operations = [
    ['{ coupon(code: "ANY") { id } }'],
    ['{ coupons { nodes { id } } }'],
    ['{ taxRates { nodes { id } } }'],
    ['{ taxPolicy { shipping } }'],
    [mutationOf('setTaxPolicy'), { input: { shipping: 'AS_GOODS' } }],
    [mutationOf('createCoupon'), { input: couponInput() }],
    [mutationOf('updateCoupon'), { input: { id: randomUUID() } }],
    [mutationOf('setTaxRate'), { input: { country: 'FR', percent: '20' } }],
    [mutationOf('removeTaxRate'), { input: { id: randomUUID() } }],
    [mutationOf('setPricesIncludeTax'), { input: { included: true } }],
  ];

  for (const operation of operations) {
    expect((await customer.send(...operation)).errors[0].extensions.code).toBe('FORBIDDEN');
    expect((await store.guest.send(...operation)).errors[0].extensions.code).toBe(
      'UNAUTHENTICATED',
    );
  }
});
