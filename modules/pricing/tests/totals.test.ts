import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { money } from '#platform/kernel/money.ts';
import { formatPercentage, percentageInput } from '../domain/percentage.ts';
import { priceBasket } from '../domain/quote.ts';
import { roundHalfUp, shareOut, totalOf } from '../domain/rounding.ts';
import { DEFAULT_POLICY } from '../domain/tax-rate.ts';

const SEEDED = { seed: 5, numRuns: 300 };
const NO_TAX = { rates: [], currenciesIncludingTax: [], policy: DEFAULT_POLICY };
const FIGURES = ['subtotal', 'discount', 'tax', 'total'];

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

function basket(lines, { shipping = 0n, region = null } = {}) {
  return {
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

describe('any quote', () => {
  const amount = fc.oneof(fc.bigInt(0n, 200n), fc.bigInt(0n, 999_999_999_999n));
  const millionths = fc.integer({ min: 0, max: 1_000_000 });
  const classes = ['standard', 'books', 'shipping'];

  const anyLine = fc
    .tuple(amount, fc.integer({ min: 1, max: 1000 }), fc.constantFrom(...classes, 'exempt'))
    .map((parts) => line(...parts));
  const anyBasket = fc
    .tuple(fc.array(anyLine, { maxLength: 12 }), amount)
    .map(([lines, shipping]) => basket(lines, { shipping }));
  const anyRules = fc.record({
    rates: fc.tuple(
      ...classes.map((name) =>
        millionths.map((millionths) => ({ ...rate('0', name), millionths })),
      ),
    ),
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

  it('has the same discount in any order of its lines', async () => {
    await forAnyQuote((quote, _parts, [given, rules, offer]) => {
      const reversed = priceBasket({ ...given, lines: given.lines.toReversed() }, rules, offer);
      expect(reversed.discount).toEqual(quote.discount);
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
