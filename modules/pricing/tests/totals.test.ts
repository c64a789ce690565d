import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { money } from '#platform/kernel/money.ts';
import { formatPercentage, percentageInput } from '../domain/percentage.ts';
import { saleOf, totalsOf } from '../domain/quote.ts';
import { RateTable } from '../domain/rate-table.ts';
import { roundHalfUp, shareOut, totalOf } from '../domain/rounding.ts';
import { DEFAULT_POLICY } from '../domain/tax-rate.ts';

const SEEDED = { seed: 5, numRuns: 300 };
const NO_TAX = { rates: [], currenciesIncludingTax: [], policy: DEFAULT_POLICY };
const FIGURES = ['subtotal', 'discount', 'tax', 'total'];

function priceBasket(basket, rules, offer) {
  const { currency, destination } = basket;
  const sale = saleOf(basket, offer, rules.currenciesIncludingTax.includes(currency));
  return totalsOf(basket, sale, new RateTable(rules).taxesFor({ ...sale, destination }));
}

const usd = (minorUnits) => money(minorUnits, 'USD');
const line = (price, quantity = 1, taxClass = 'standard') => ({
  unitPrice: usd(price),
  quantity,
  taxClass,
});
const rate = (percent, taxClass = 'standard', region = null) => ({
  country: 'GB',
  region,
  taxClass,
  millionths: percentageInput.parse(percent),
});

const offer = (kind, rest = {}) => ({ kind, millionthsOff: null, amountOff: null, ...rest });
const percentOff = (millionthsOff) => offer('PERCENTAGE', { millionthsOff });
const amountOff = (amountOff) => offer('FIXED_AMOUNT', { amountOff });

function basket(lines, { shipping = 0n, region = null, step = 1 } = {}) {
  return {
    step,
    currency: 'USD',
    lines,
    shipping: usd(shipping),
    destination: { country: 'GB', region },
  };
}

describe('a quote', () => {
  it('makes 19.99 at 25% off 14.99', () => {
    const quote = priceBasket(basket([line(1999n)]), NO_TAX, percentOff(250_000));
    expect(quote).toMatchObject({ discount: usd(500n), total: usd(1499n) });
  });

  it('splits 10 × 38.23 with 20% tax included into 318.58 and 63.72', () => {
    const rules = { ...NO_TAX, rates: [rate('20')], currenciesIncludingTax: ['USD'] };

    for (const lines of [[line(3823n, 10)], Array(10).fill(line(3823n))]) {
      const { total, tax } = priceBasket(basket(lines), rules, null);
      expect([total, tax]).toEqual([usd(382_30n), usd(63_72n)]);
    }
  });

  it('taxes the price after the discount', () => {
    const rules = { ...NO_TAX, rates: [rate('10')] };
    const quote = priceBasket(basket([line(100_00n)]), rules, amountOff(30_00n));
    expect(quote).toMatchObject({ tax: usd(7_00n), total: usd(77_00n) });
  });

  it('prefers a region’s rate, falls back on the country’s, and leaves other classes untaxed', () => {
    const rules = {
      ...NO_TAX,
      rates: [rate('8.875', 'standard', 'NI'), rate('20'), rate('5', 'books')],
    };
    const lines = [line(100_00n), line(100_00n, 1, 'Books'), line(100_00n, 1, 'exempt')];
    const taxesIn = (region) =>
      priceBasket(basket(lines, { region }), rules, null).lines.map(({ tax }) => tax.minorUnits);

    expect(taxesIn('ni')).toEqual([8_88n, 5_00n, 0n]);
    expect(taxesIn('Wales')).toEqual([20_00n, 5_00n, 0n]);
    expect(taxesIn(null)).toEqual([20_00n, 5_00n, 0n]);
  });

  it('taxes shipping at its own rate, or else at the standard one', () => {
    const taxWith = (rates) =>
      priceBasket(basket([], { shipping: 10_00n }), { ...NO_TAX, rates }, null).tax;

    expect(taxWith([rate('20')])).toEqual(usd(2_00n));
    expect(taxWith([rate('20'), rate('0', 'shipping')])).toEqual(usd(0n));
  });

  it('takes a fixed amount off the goods only, and free shipping off the shipping only', () => {
    const shipped = basket([line(5_00n)], { shipping: 3_00n });

    expect(priceBasket(shipped, NO_TAX, amountOff(50_00n)).total).toEqual(usd(3_00n));
    expect(priceBasket(shipped, NO_TAX, offer('FREE_SHIPPING')).total).toEqual(usd(5_00n));
  });
});

describe('a tax class', () => {
  const taxOn = (taxClass, rates) =>
    priceBasket(basket([line(100_00n, 1, taxClass)]), { ...NO_TAX, rates }, null).tax.minorUnits;

  it.each(['reduced-rate', 'Reduced  Rate', 'reduced_rate', 'reduced\u00a0rate'])(
    'is found when it is written %j',
    (taxClass) => expect(taxOn(taxClass, [rate('5', 'reduced rate')])).toBe(5_00n),
  );

  it('takes the rate that is written as it is, if there are two', () => {
    const rates = [rate('5', 'reduced rate'), rate('7', 'reduced-rate')];
    expect([taxOn('reduced rate', rates), taxOn('reduced-rate', rates)]).toEqual([5_00n, 7_00n]);
  });
});

describe('shipping that is taxed as its goods are', () => {
  const rules = {
    ...NO_TAX,
    rates: [rate('20'), rate('0', 'books')],
    policy: { ...DEFAULT_POLICY, shipping: 'AS_GOODS' },
  };
  const mixed = [line(75_00n, 1, 'books'), line(25_00n)];

  const shippingTax = (lines, offer = null, changes = {}) =>
    priceBasket(basket(lines, { shipping: 12_00n }), { ...rules, ...changes }, offer).shippingLine
      .tax.minorUnits;

  it('is shared among them by value, whether prices include tax or not', () => {
    expect(shippingTax(mixed)).toBe(60n);
    expect(shippingTax(mixed, null, { currenciesIncludingTax: ['USD'] })).toBe(50n);
  });

  it('goes by listed prices if a coupon pays for all, and by number for free goods', () => {
    expect(shippingTax(mixed, percentOff(1_000_000))).toBe(60n);
    expect(shippingTax([line(0n, 1, 'books'), line(0n, 2)])).toBe(1_60n);
    expect(shippingTax([line(10_00n, 1, 'books'), line(0n, 2)])).toBe(0n);
  });

  it('has no tax when it is free, and keeps a rate that is set for shipping itself', () => {
    expect(shippingTax(mixed, offer('FREE_SHIPPING'))).toBe(0n);
    expect(shippingTax(mixed, null, { rates: [...rules.rates, rate('10', 'shipping')] })).toBe(
      1_20n,
    );
  });

  it('is taxed to within a unit for each rate as if the goods had cost that much more', async () => {
    const price = fc.bigInt(1n, 10n ** 9n);

    const property = fc.property(price, price, price, (books, others, shipping) => {
      const lines = [line(books, 1, 'books'), line(others)];
      const { tax } = priceBasket(basket(lines, { shipping }), rules, null);

      const exact = (others + (shipping * others) / (books + others)) / 5n;
      expect([0n, 1n]).toContain(tax.minorUnits - exact);
    });
    await fc.assert(property, SEEDED);
  });
});

describe('a total that must be a multiple of ten', () => {
  it('is rounded down, and the difference is discount', () => {
    const quote = priceBasket(basket([line(5_124n)], { step: 10 }), NO_TAX, null);
    expect(quote).toMatchObject({ subtotal: usd(5_124n), discount: usd(4n), total: usd(5_120n) });
  });

  it('takes from the tax what the prices cannot give', () => {
    const rules = { ...NO_TAX, rates: [rate('50')] };
    const quote = priceBasket(basket([line(4n)], { step: 10 }), rules, null);
    expect(quote).toMatchObject({ discount: usd(4n), tax: usd(0n), total: usd(0n) });
  });
});

describe('any quote', () => {
  const amount = fc.oneof(fc.bigInt(0n, 200n), fc.bigInt(0n, 999_999_999_999n));
  const millionths = fc.integer({ min: 0, max: 1_000_000 });
  const classes = ['standard', 'books', 'shipping'];

  const anyLine = fc
    .tuple(amount, fc.integer({ min: 1, max: 1000 }), fc.constantFrom(...classes, 'exempt'))
    .map((parts) => line(...parts));
  const anyBasket = fc
    .tuple(fc.array(anyLine, { maxLength: 12 }), amount, fc.constantFrom(1, 10, 100))
    .map(([lines, shipping, step]) => basket(lines, { shipping, step }));
  const anyRules = fc.record({
    rates: fc
      .tuple(
        ...classes.map((name) =>
          millionths.map((millionths) => ({ ...rate('0', name), millionths })),
        ),
      )
      .chain((rates) => fc.subarray(rates)),
    currenciesIncludingTax: fc.subarray(['USD']),
    policy: fc.record({
      shipping: fc.constantFrom('STANDARD_RATE', 'AS_GOODS'),
      classWithoutRate: fc.constantFrom('UNTAXED', 'STANDARD_RATE'),
    }),
  });
  const anyOffer = fc.oneof(
    fc.constantFrom(null, offer('FREE_SHIPPING')),
    millionths.map(percentOff),
    amount.map(amountOff),
  );

  async function forAnyQuote(check) {
    const property = fc.property(anyBasket, anyRules, anyOffer, (...given) => {
      const quote = priceBasket(...given);
      check(quote, [...quote.lines, quote.shippingLine], given);
    });
    await fc.assert(property, SEEDED);
  }

  it('has parts that add up, across and down', async () => {
    await forAnyQuote((quote, parts) => {
      const whole = {
        ...quote,
        subtotal: usd(quote.subtotal.minorUnits + quote.shipping.minorUnits),
      };

      for (const figure of FIGURES) {
        expect(totalOf(parts.map((part) => part[figure].minorUnits))).toBe(
          whole[figure].minorUnits,
        );
      }
      for (const part of [...parts, whole]) {
        const [subtotal, discount, tax, total] = FIGURES.map((figure) => part[figure].minorUnits);
        expect(total).toBe(subtotal - discount + (quote.pricesIncludeTax ? 0n : tax));
      }
    });
  });

  it('has no negative figure, and no line with more tax than total', async () => {
    await forAnyQuote((_quote, parts) => {
      for (const part of parts) {
        for (const figure of FIGURES) expect(part[figure].minorUnits).toBeGreaterThanOrEqual(0n);
        expect(part.tax.minorUnits).toBeLessThanOrEqual(part.total.minorUnits);
      }
    });
  });

  it('has the greatest multiple of its step as its total', async () => {
    await forAnyQuote(({ total }, _parts, [given, rules, offer]) => {
      const exact = priceBasket({ ...given, step: 1 }, rules, offer).total.minorUnits;
      expect(total.minorUnits).toBe(exact - (exact % BigInt(given.step)));
    });
  });

  it('has the same discount in any order of its lines', async () => {
    await forAnyQuote((_quote, _parts, [given, rules, offer]) => {
      const discountOf = (lines) =>
        priceBasket({ ...given, lines, step: 1 }, rules, offer).discount;
      expect(discountOf(given.lines.toReversed())).toEqual(discountOf(given.lines));
    });
  });
});

describe('rounding', () => {
  it('takes a half up', () => {
    expect([24n, 25n, 35n].map((tenths) => roundHalfUp(tenths, 10n))).toEqual([2n, 3n, 4n]);
  });

  it('shares an amount whole, and gives each line its proportion to within a unit', async () => {
    const weights = fc.array(fc.bigInt(1n, 10n ** 15n), { minLength: 1, maxLength: 20 });

    const property = fc.property(fc.bigInt(0n, 10n ** 15n), weights, (amount, weights) => {
      const shares = shareOut(amount, weights);

      expect(totalOf(shares)).toBe(amount);
      shares.forEach((share, index) => {
        expect([0n, 1n]).toContain(share - (amount * weights[index]) / totalOf(weights));
      });
    });
    await fc.assert(property, SEEDED);
  });

  it('reads back every percentage that it writes', async () => {
    const property = fc.property(fc.integer({ min: 0, max: 1_000_000 }), (millionths) => {
      expect(percentageInput.parse(formatPercentage(millionths))).toBe(millionths);
    });
    await fc.assert(property, SEEDED);
  });
});
