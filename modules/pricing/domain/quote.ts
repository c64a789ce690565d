import { money, type Money, sum, times } from 'seamline';
import type { Basket, Quote } from '../index.ts';
import type { Offer } from './coupon.ts';
import { HUNDRED_PERCENT } from './percentage.ts';
import { roundHalfUp, shareOut, totalOf } from './rounding.ts';
import { LocalTax, STANDARD_CLASS, type TaxRules } from './tax-rate.ts';

const WHOLE = BigInt(HUNDRED_PERCENT);

/** A line of goods, or the shipping that has one tax rate, while it is being priced. */
interface Part {
  readonly subtotal: bigint;
  readonly taxRate: number;
  discount: bigint;
  tax: bigint;
}

export type Totals = Omit<Quote, 'coupon' | 'couponProblem'>;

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
  const localTax = new LocalTax(rules, basket.destination);
  const isOffShipping = offer?.kind === 'FREE_SHIPPING';

  const goods = basket.lines.map(({ unitPrice, quantity, taxClass }) =>
    partOf(times(unitPrice, quantity).minorUnits, localTax.onGoods(taxClass)),
  );
  if (offer && !isOffShipping) applyDiscount(offer, goods);

  const shipping = shippingPartsOf(basket, goods, localTax);
  if (offer && isOffShipping) applyDiscount(offer, shipping);

  const parts = [...goods, ...shipping];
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
    shippingLine: figuresOf(shipping),
    needsRegion: localTax.needsRegion(),
  };
}

function partOf(subtotal: bigint, taxRate: number): Part {
  return { subtotal, taxRate, discount: 0n, tax: 0n };
}

/**
 * Shipping that is taxed as its goods are is shared among their rates, by what the buyer pays for
 * them. Goods that cost nothing count by their listed prices, and failing that by their number.
 */
function shippingPartsOf(
  { shipping, lines }: Basket,
  goods: readonly Part[],
  localTax: LocalTax,
): Part[] {
  const ownRate = localTax.onShipping();
  if (ownRate !== null) return [partOf(shipping.minorUnits, ownRate)];

  const values = [
    goods.map(({ subtotal, discount }) => subtotal - discount),
    goods.map(({ subtotal }) => subtotal),
    lines.map(({ quantity }) => BigInt(quantity)),
  ].find((each) => totalOf(each) > 0n);
  if (!values) return [partOf(shipping.minorUnits, localTax.onGoods(STANDARD_CLASS))];

  const rates = [...new Set(goods.map(({ taxRate }) => taxRate))].sort((a, b) => b - a);
  const shares = shareOut(
    shipping.minorUnits,
    rates.map((rate) => totalOf(values.filter((_value, line) => goods[line]?.taxRate === rate))),
  );
  return rates.map((rate, index) => partOf(shares[index] ?? 0n, rate));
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
