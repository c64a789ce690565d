import type { CatalogVariant } from '#modules/catalog';
import type { Quote } from '#modules/pricing';
import { Refusal } from '#platform/kernel/errors.ts';
import { formatAmount, MAX_MINOR_UNITS, money, sum, times } from '#platform/kernel/money.ts';
import type { CartContents } from '../domain/cart.ts';
import type { OrderLine } from '../domain/order.ts';
import { refusal } from '../domain/refusal.ts';
import type { OrdersScope } from '../scope.ts';
import type { ShippingChoiceView } from '../views.ts';
import { findOffers, type Offer, unavailable } from './find-offers.ts';

export interface PricedCart {
  /** The lines that can be bought now. The quote counts no others. */
  readonly lines: OrderLine[];
  readonly quote: Quote;
  readonly shippingOptions: ShippingChoiceView[];
  readonly shippingMethod: ShippingChoiceView | null;
  /** What a checkout would be refused for. */
  readonly problems: readonly Refusal[];
}

/** Prices a cart as it stands now. Showing it and checking it out both use this, so they agree. */
export async function priceCart(
  scope: OrdersScope,
  cart: CartContents,
  buyer?: string,
): Promise<PricedCart> {
  const { currency, destination, couponCode } = cart;

  const found = await findOffers(scope, cart.lines, currency);
  const offers = found.filter((offer) => offer !== null);

  const shippingOptions = await findShippingOptions(scope, cart, offers);
  const shippingMethod =
    shippingOptions.find(
      ({ methodId }) => cart.shippingMethodId === null || methodId === cart.shippingMethodId,
    ) ?? null;

  const [quote] = await scope.asSystem().contracts.pricing.quotes([
    {
      currency,
      destination,
      couponCode,
      buyer,
      lines: offers.map(({ unitPrice, quantity, variant }) => ({
        unitPrice,
        quantity,
        taxClass: variant.taxClass,
      })),
      shipping: shippingMethod?.price ?? money(0n, currency),
    },
  ]);
  if (!quote) throw new Error('Expected pricing to quote every basket.');

  const problems = [
    ...cart.lines
      .filter((_line, index) => !found[index])
      .map((line) => unavailable(line, currency, ['cartId'])),
    ...shippingProblems(cart, shippingOptions, shippingMethod),
    ...quoteProblems(quote),
  ];
  return { lines: linesOf(offers, quote), quote, shippingOptions, shippingMethod, problems };
}

async function findShippingOptions(
  scope: OrdersScope,
  { destination, currency }: CartContents,
  offers: readonly Offer[],
): Promise<ShippingChoiceView[]> {
  if (destination === null) return [];

  const grams = offers.reduce(
    (total, { variant, quantity }) => total + variant.weightGrams * quantity,
    0,
  );
  const value = sum(
    offers.map(({ unitPrice, quantity }) => times(unitPrice, quantity)),
    currency,
  );

  const [options] = await scope
    .asSystem()
    .contracts.shipments.shippingOptions([
      { destination, weightGrams: Math.min(grams, Number.MAX_SAFE_INTEGER), value },
    ]);
  return options ?? [];
}

function shippingProblems(
  { destination }: CartContents,
  options: readonly ShippingChoiceView[],
  chosen: ShippingChoiceView | null,
): Refusal[] {
  if (destination === null || chosen !== null) return [];

  return options.length === 0
    ? [
        refusal(
          'SHIPPING_UNAVAILABLE',
          `The store cannot ship this cart to ${destination.country}.`,
          ['shippingAddress', 'country'],
        ),
      ]
    : [
        refusal('SHIPPING_UNAVAILABLE', 'This shipping method cannot take this cart there.', [
          'shippingMethodId',
        ]),
      ];
}

function quoteProblems({ couponProblem, subtotal, total }: Quote): Refusal[] {
  if (subtotal.minorUnits > MAX_MINOR_UNITS || total.minorUnits > MAX_MINOR_UNITS) {
    const most = formatAmount(money(MAX_MINOR_UNITS, total.currency));
    return [
      refusal('TOTAL_TOO_LARGE', `An order can come to at most ${most} ${total.currency}.`, [
        'cartId',
      ]),
    ];
  }
  return couponProblem
    ? [new Refusal(couponProblem.code, couponProblem.message, ['couponCode'])]
    : [];
}

function linesOf(offers: readonly Offer[], quote: Quote): OrderLine[] {
  return offers.map(({ variant, quantity, unitPrice }, index) => {
    const part = quote.lines[index];
    if (!part) throw new Error('Expected a quote to have a part for every line.');

    const { discount, tax, total } = part;
    return {
      variantId: variant.id,
      name: nameOf(variant),
      sku: variant.sku,
      quantity,
      unitPrice,
      discount,
      tax,
      total,
    };
  });
}

function nameOf({ productName, name }: CatalogVariant): string {
  return name === productName ? name : `${productName} (${name})`;
}
