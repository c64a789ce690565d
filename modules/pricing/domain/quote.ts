import { money, type Money, sum, type TaxableSale, type Taxes, times } from 'seamline';
import type { Basket, Quote } from '../index.ts';
import type { Offer } from './coupon.ts';
import { HUNDRED_PERCENT } from './percentage.ts';
import { roundHalfUp, shareOut, totalOf } from './rounding.ts';

/** A line of goods, or the shipping, while it is being priced. */
interface Part {
  readonly subtotal: bigint;
  discount: bigint;
  tax: bigint;
}

/** A basket less its discount. With a destination, it can be taxed. */
export type Sale = Omit<TaxableSale, 'destination'>;

export type Totals = Omit<Quote, 'coupon' | 'couponProblem'>;

export function subtotalOf({ lines, currency }: Basket): Money {
  return sum(
    lines.map(({ unitPrice, quantity }) => times(unitPrice, quantity)),
    currency,
  );
}

/** The discount comes off first, and what is left is taxed. */
export function saleOf(basket: Basket, offer: Offer | null, pricesIncludeTax: boolean): Sale {
  const { currency, lines } = basket;
  const isOffShipping = offer?.kind === 'FREE_SHIPPING';

  const listed = lines.map(({ unitPrice, quantity }) => times(unitPrice, quantity).minorUnits);
  const goods = discounted(listed, isOffShipping ? null : offer);
  const [shipping = 0n] = discounted([basket.shipping.minorUnits], isOffShipping ? offer : null);

  return {
    currency,
    pricesIncludeTax,
    lines: lines.map(({ taxClass, quantity, unitPrice }, index) => ({
      taxClass,
      quantity,
      unitPrice,
      amount: money(goods[index] ?? 0n, currency),
    })),
    shipping: money(shipping, currency),
  };
}

/** Only the taxes come from a provider. Every sum is made here, so the figures add up whoever it is. */
export function totalsOf(basket: Basket, sale: Sale, taxes: Taxes | null): Totals {
  const { currency, pricesIncludeTax } = sale;

  const goods = sale.lines.map(({ unitPrice, quantity, amount }, index) =>
    partOf(times(unitPrice, quantity), amount, taxes?.lines[index]),
  );
  const shipping = partOf(basket.shipping, sale.shipping, taxes?.shipping);
  const parts = [...goods, shipping];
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
    needsRegion: taxes?.needsRegion ?? false,
  };
}

function partOf(listed: Money, paid: Money, tax: Money | undefined): Part {
  const subtotal = listed.minorUnits;
  return { subtotal, discount: subtotal - paid.minorUnits, tax: tax?.minorUnits ?? 0n };
}

function discounted(prices: readonly bigint[], offer: Offer | null): readonly bigint[] {
  if (!offer) return prices;

  const shares = shareOut(discountOn(totalOf(prices), offer), prices);
  return prices.map((price, index) => price - (shares[index] ?? 0n));
}

function discountOn(price: bigint, { millionthsOff, amountOff }: Offer): bigint {
  if (millionthsOff !== null) {
    return roundHalfUp(price * BigInt(millionthsOff), BigInt(HUNDRED_PERCENT));
  }
  return amountOff !== null && amountOff < price ? amountOff : price;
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
