// What other modules have to say about a cart. One that throws, is late or answers nonsense costs
// its own call: the cart is shown without it, with a problem that a checkout is refused for.

import { accountIdOf, MAX_MINOR_UNITS, money, type Money, Refusal } from 'seamline';
import type { CatalogVariant } from 'seamline/modules/catalog';
import type { Quote } from 'seamline/modules/pricing';
import type { CartContents } from '../domain/cart.ts';
import type { CartProblem } from '../domain/cart-problems.ts';
import type { Adjustment, OrderLine } from '../domain/order.ts';
import { refusal } from '../domain/refusal.ts';
import {
  type AdjustedPrice,
  type CartToAdjust,
  type CartToCheck,
  checkoutCheck,
  priceAdjustment,
} from '../index.ts';
import type { OrdersScope } from '../scope.ts';

/** A line of a cart, with what the store asks for it now. */
export interface Offer {
  readonly variant: CatalogVariant;
  readonly quantity: number;
  readonly unitPrice: Money;
  readonly adjustments: readonly Adjustment[];
}

/** Modules take turns in the order of the config, and each sees the prices that the last one left. */
export async function adjustPrices(
  scope: OrdersScope,
  cart: CartContents,
  offers: readonly Offer[],
): Promise<{ offers: readonly Offer[]; problems: CartProblem[] }> {
  const problems: CartProblem[] = [];
  if (offers.length === 0) return { offers, problems };

  for (const { module, client } of scope.asSystem().extenders(priceAdjustment)) {
    try {
      const [prices] = await client.adjust([describe(scope, cart, offers)]);
      offers = withPrices(offers, prices ?? []);
    } catch (err) {
      scope.log.error({ err }, `The price adjustment of ${module} failed`);
      problems.push(extensionFailed('The prices of this cart cannot be worked out just now.'));
    }
  }
  return { offers, problems };
}

/** All modules are asked at once. Their refusals come in the order of the config. */
export async function checkCart(
  scope: OrdersScope,
  cart: CartContents,
  { offers, lines, quote }: { offers: readonly Offer[]; lines: readonly OrderLine[]; quote: Quote },
  checkout: CartToCheck['checkout'],
): Promise<CartProblem[]> {
  const checks = scope.asSystem().extenders(checkoutCheck);
  if (checks.length === 0 || lines.length === 0) return [];

  const unpriced = describe(scope, cart, offers);
  const priced: CartToCheck = {
    ...quote,
    ...unpriced,
    lines: unpriced.lines.map((line, index) => ({
      ...line,
      total: lines[index]?.total ?? line.unitPrice,
    })),
    couponCode: quote.coupon?.code ?? null,
    checkout,
  };

  const answers = checks.map(async ({ module, client }): Promise<CartProblem[]> => {
    try {
      const [objection] = await client.check([priced]);
      if (!objection) return [];

      const { code, message, field = ['cartId'], variantId } = objection;
      return [{ refusal: new Refusal(code, message, field), variantId }];
    } catch (err) {
      scope.log.error({ err }, `The checkout check of ${module} failed`);
      return [extensionFailed('This cart cannot be checked just now.')];
    }
  });
  return (await Promise.all(answers)).flat();
}

function describe(
  { actor, services }: OrdersScope,
  { id, currency, destination, customFields, lineCustomFields }: CartContents,
  offers: readonly Offer[],
): CartToAdjust {
  const { Cart, CartLine } = services.customFields;
  return {
    id,
    customerId: accountIdOf(actor),
    currency,
    destination: destination && { country: destination.country, region: destination.region },
    lines: offers.map(({ variant, quantity, unitPrice }) => ({
      variantId: variant.id,
      productId: variant.productId,
      sku: variant.sku,
      quantity,
      unitPrice,
      customFields: CartLine.values(lineCustomFields[variant.id] ?? {}),
    })),
    customFields: Cart.values(customFields),
  };
}

function withPrices(offers: readonly Offer[], prices: readonly AdjustedPrice[]): Offer[] {
  const byVariant = new Map(prices.map((price) => [price.variantId, price]));
  if (offers.filter(({ variant }) => byVariant.has(variant.id)).length < prices.length) {
    throw new Error('Expected prices for lines of the cart only, and at most one for each.');
  }

  return offers.map((offer) => {
    const { unitPrice = offer.unitPrice, label } = byVariant.get(offer.variant.id) ?? {};
    const { minorUnits, currency } = unitPrice;
    if (currency !== offer.unitPrice.currency) {
      throw new Error(`Expected a price in ${offer.unitPrice.currency}, not in ${currency}.`);
    }
    if (minorUnits < 0n || minorUnits > MAX_MINOR_UNITS) {
      throw new Error(`Expected from 0 to ${MAX_MINOR_UNITS} minor units, not ${minorUnits}.`);
    }

    const amount = money(minorUnits - offer.unitPrice.minorUnits, currency);
    if (label === undefined || amount.minorUnits === 0n) return offer;
    return { ...offer, unitPrice, adjustments: [...offer.adjustments, { label, amount }] };
  });
}

function extensionFailed(what: string): CartProblem {
  return { refusal: refusal('EXTENSION_FAILED', `${what} Try again shortly.`, ['cartId']) };
}
