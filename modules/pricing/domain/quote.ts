import { money, type Money, sum, times } from '#platform/kernel/money.ts';
import type { Basket, Quote } from '../index.ts';
import type { Offer } from './coupon.ts';
import { HUNDRED_PERCENT } from './percentage.ts';
import { roundHalfUp, shareOut, totalOf } from './rounding.ts';
import { ratesAt, SHIPPING_CLASS, STANDARD_CLASS, type TaxRules } from './tax-rate.ts';

const WHOLE = BigInt(HUNDRED_PERCENT);

/** A line of goods, or the shipping, while it is being priced. */
interface Part {
  readonly subtotal: bigint;
  readonly taxRate: number;
  discount: bigint;
  tax: bigint;
}

export type Totals = Omit<Quote, 'coupon' | 'couponProblem' | 'needsRegion'>;

export function subtotalOf({ lines, currency }: Basket): Money {
  return sum(
    lines.map(({ unitPrice, quantity }) => times(unitPrice, quantity)),
    currency,
  );
}

/** Takes the discount off first, then taxes what is left. */
export function priceBasket(basket: Basket, rules: TaxRules, offer: Offer | null): Totals {
  const { currency } = basket;
  const pricesIncludeTax = rules.currenciesIncludingTax.includes(currency);
  const rates = ratesAt(rules, basket.destination);

  const goods = basket.lines.map(({ unitPrice, quantity, taxClass }) =>
    partOf(times(unitPrice, quantity), rates.get(taxClass.toLowerCase())),
  );
  const shipping = partOf(basket.shipping, rates.get(SHIPPING_CLASS) ?? rates.get(STANDARD_CLASS));
  const parts = [...goods, shipping];

  if (offer) applyDiscount(offer, offer.kind === 'FREE_SHIPPING' ? [shipping] : goods);
  for (const [rate, taxedAlike] of Map.groupBy(parts, ({ taxRate }) => taxRate)) {
    applyTax(BigInt(rate), pricesIncludeTax, taxedAlike);
  }
  roundDown(BigInt(basket.step ?? 1), pricesIncludeTax, parts);

  function figuresOf(included: readonly Part[]): Quote['shippingLine'] {
    const subtotal = totalOf(included.map((part) => part.subtotal));
    const discount = totalOf(included.map((part) => part.discount));
    const tax = totalOf(included.map((part) => part.tax));
    return {
      subtotal: money(subtotal, currency),
      discount: money(discount, currency),
      tax: money(tax, currency),
      total: money(subtotal - discount + (pricesIncludeTax ? 0n : tax), currency),
    };
  }

  return {
    ...figuresOf(parts),
    pricesIncludeTax,
    subtotal: subtotalOf(basket),
    shipping: basket.shipping,
    lines: goods.map((line) => figuresOf([line])),
    shippingLine: figuresOf([shipping]),
  };
}

function partOf({ minorUnits }: Money, taxRate = 0): Part {
  return { subtotal: minorUnits, taxRate, discount: 0n, tax: 0n };
}

function applyDiscount(offer: Offer, parts: readonly Part[]): void {
  const prices = parts.map(({ subtotal }) => subtotal);
  const shares = shareOut(discountOn(totalOf(prices), offer), prices);
  parts.forEach((part, index) => (part.discount = shares[index] ?? 0n));
}

function discountOn(price: bigint, { millionthsOff, amountOff }: Offer): bigint {
  if (millionthsOff !== null) return roundHalfUp(price * BigInt(millionthsOff), WHOLE);
  return amountOff !== null && amountOff < price ? amountOff : price;
}

function applyTax(rate: bigint, isIncluded: boolean, parts: readonly Part[]): void {
  const prices = parts.map(({ subtotal, discount }) => subtotal - discount);
  const tax = roundHalfUp(totalOf(prices) * rate, isIncluded ? WHOLE + rate : WHOLE);

  const shares = shareOut(tax, prices);
  parts.forEach((part, index) => (part.tax = shares[index] ?? 0n));
}

/** The odd units come off the prices, as discount. Tax gives way only where a price runs out. */
function roundDown(step: bigint, isTaxIncluded: boolean, parts: readonly Part[]): void {
  const prices = parts.map(({ subtotal, discount }) => subtotal - discount);
  const addedTaxes = parts.map(({ tax }) => (isTaxIncluded ? 0n : tax));
  const odd = (totalOf(prices) + totalOf(addedTaxes)) % step;
  if (odd === 0n) return;

  const offPrices = shareOut(lesserOf(odd, totalOf(prices)), prices);
  const offTaxes = shareOut(odd - totalOf(offPrices), addedTaxes);
  for (const [index, part] of parts.entries()) {
    part.discount += offPrices[index] ?? 0n;
    part.tax -= offTaxes[index] ?? 0n;
    if (isTaxIncluded) part.tax = lesserOf(part.tax, part.subtotal - part.discount);
  }
}

function lesserOf(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}
