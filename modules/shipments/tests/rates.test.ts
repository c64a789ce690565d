import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { money } from '#platform/kernel/money.ts';
import { optionsFor, ShippingMethod } from '../domain/shipping-method.ts';

const SEEDED = { seed: 20270301, numRuns: 200 };

const usd = (cents) => money(BigInt(cents), 'USD');
const place = (country, region = null) => ({ country, region });

const rate = (cents, bounds = {}) => ({
  zone: [],
  minWeightGrams: null,
  maxWeightGrams: null,
  minOrderValue: null,
  maxOrderValue: null,
  orderValueBasis: 'BEFORE_DISCOUNTS',
  price: usd(cents),
  ...bounds,
});

const parcel = (details) => ({
  destination: place('US'),
  weightGrams: 0,
  value: usd(1000),
  ...details,
});

function priceOf(details, rates) {
  const [option] = optionsFor(parcel(details), [new ShippingMethod('Standard', rates)]);
  return option ? Number(option.price.minorUnits) : null;
}

describe('shipping rates', () => {
  const zones = [
    rate(300),
    rate(500, { zone: [place('US'), place('CA')], maxWeightGrams: 2000 }),
    rate(900, { zone: [place('US', 'HI')] }),
    rate(700, { zone: [place('GB', 'SCT'), place('PR')] }),
    rate(800, { zone: [place('GB', 'HLD')] }),
  ];

  it.each([
    [place('DE'), 300],
    [place('US'), 500],
    [place('US', 'CA'), 500],
    [place('US', 'hi'), 900],
    [place('CA', 'HI'), 500],
    [place('US', 'Hawaii'), 900],
    [place('US', 'PR'), 700],
    [place('UK', 'Edinburgh'), 700],
    [place('GB', 'HLD'), 800],
    [place('GB', 'KEN'), 300],
  ])('take the narrowest zone that has %j', (destination, cents) => {
    expect(priceOf({ destination }, zones)).toBe(cents);
  });

  it('do not fall back on a wider zone for a parcel that is too heavy', () => {
    expect(priceOf({ weightGrams: 2000 }, zones)).toBe(500);
    expect(priceOf({ weightGrams: 2001 }, zones)).toBeNull();
  });

  it('ship for free from a given order value', () => {
    const rates = [rate(500), rate(0, { minOrderValue: usd(5000) })];

    expect(priceOf({ value: usd(4999) }, rates)).toBe(500);
    expect(priceOf({ value: usd(5000) }, rates)).toBe(0);
  });

  it.each([
    ['BEFORE_DISCOUNTS', [0, 0, 0]],
    ['AFTER_DISCOUNTS', [500, 0, 0]],
  ])('count the value %s', (orderValueBasis, prices) => {
    const rates = [rate(500), rate(0, { minOrderValue: usd(5000), orderValueBasis })];
    const priceAt = (discountedValue) => priceOf({ value: usd(6000), discountedValue }, rates);

    expect([usd(4999), usd(5000), undefined].map(priceAt)).toEqual(prices);
  });

  it('apply only to orders in their own currency', () => {
    expect(priceOf({ value: money(1000n, 'EUR') }, [rate(500)])).toBeNull();
  });

  it('give each parcel the price of the one weight band that it falls in', async () => {
    const bands = fc.array(fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(999)), { minLength: 1 });

    const property = fc.property(bands, fc.nat(30), (widthsAndPrices, weightGrams) => {
      const priceByGram = [];
      const rates = widthsAndPrices.map(([width, cents]) => {
        const minWeightGrams = priceByGram.length;
        priceByGram.push(...Array(width).fill(cents));
        return rate(cents, { minWeightGrams, maxWeightGrams: priceByGram.length - 1 });
      });

      expect(priceOf({ weightGrams }, rates)).toBe(priceByGram[weightGrams] ?? null);
    });
    await fc.assert(property, SEEDED);
  });

  it('offer methods from the cheapest to the dearest', async () => {
    const property = fc.property(fc.array(fc.nat(9999), { minLength: 1 }), (prices) => {
      const methods = prices.map((cents) => new ShippingMethod(`For ${cents}`, [rate(cents)]));

      expect(optionsFor(parcel(), methods).map(({ name }) => name)).toEqual(
        prices.toSorted((a, b) => a - b).map((cents) => `For ${cents}`),
      );
    });
    await fc.assert(property, SEEDED);
  });
});
