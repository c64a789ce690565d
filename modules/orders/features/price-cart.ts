import { type Destination, hasKnownRegion, hasUnusedMinorUnit, money, sum, times } from 'seamline';
import type { CatalogVariant } from 'seamline/modules/catalog';
import type { Basket, Quote } from 'seamline/modules/pricing';
import type { CartContents, CartLine } from '../domain/cart.ts';
import {
  cannotShip,
  type CartProblem,
  problemWithQuote,
  regionNeeded,
  unavailable,
} from '../domain/cart-problems.ts';
import type { OrderLine } from '../domain/order.ts';
import type { OrdersScope } from '../scope.ts';
import type { ShippingChoiceView } from '../views.ts';
import { adjustPrices, type Offer } from './extend-checkout.ts';

export interface PricedCart {
  /** The lines that can be bought now. The quote counts no others. */
  readonly lines: OrderLine[];
  /** What each of them was made from. */
  readonly offers: readonly Offer[];
  readonly quote: Quote;
  readonly shippingOptions: ShippingChoiceView[];
  readonly shippingMethod: ShippingChoiceView | null;
  /** What a checkout would be refused for at once. */
  readonly problems: readonly CartProblem[];
}

/** Prices a cart as it stands now. Showing it and checking it out both use this, so they agree. */
export async function priceCart(
  scope: OrdersScope,
  cart: CartContents,
  buyer?: Pick<Basket, 'buyer' | 'buyerAliases'>,
): Promise<PricedCart> {
  const { currency, destination, couponCode } = cart;

  const found = await findOffers(scope, cart.lines, currency);
  const { offers, problems: unadjusted } = await adjustPrices(
    scope,
    cart,
    found.filter((offer) => offer !== null),
  );
  const goods: Basket = {
    ...buyer,
    currency,
    destination,
    couponCode,
    lines: offers.map(({ unitPrice, quantity, variant }) => ({
      unitPrice,
      quantity,
      taxClass: variant.taxClass,
    })),
    shipping: money(0n, currency),
  };

  const [shippingOptions, shippingNeedsRegion, step] = await Promise.all([
    findShippingOptions(scope, goods, offers),
    needsRegionToShip(scope, destination),
    amountStepOf(scope, currency),
  ]);
  const shippingMethod = chosenAmong(shippingOptions, cart.shippingMethodId);
  const shipping = shippingMethod?.price ?? goods.shipping;
  const quote = await quoteOf(scope, { ...goods, shipping, step });

  const withdrawn = cart.lines
    .filter((_line, index) => !found[index])
    .map((line) => ({
      refusal: unavailable(line, currency, ['cartId']),
      variantId: line.variantId,
    }));
  const refusals = [
    destination && (shippingNeedsRegion || quote.needsRegion) ? regionNeeded(destination) : null,
    destination && !shippingMethod && !shippingNeedsRegion
      ? cannotShip(destination, shippingOptions.length > 0)
      : null,
    problemWithQuote(quote),
  ];
  const problems = [
    ...withdrawn,
    ...unadjusted,
    ...refusals.flatMap((refusal) => (refusal ? { refusal } : [])),
  ];

  return {
    lines: linesOf(offers, quote),
    offers,
    quote,
    shippingOptions,
    shippingMethod,
    problems,
  };
}

/** In the order of the lines, with null for one that is not for sale in `currency`. */
export async function findOffers(
  scope: OrdersScope,
  lines: readonly CartLine[],
  currency: string,
): Promise<(Offer | null)[]> {
  const variants = await scope
    .asSystem()
    .contracts.catalog.variants(lines.map((line) => line.variantId));

  return lines.map(({ quantity }, index) => {
    const variant = variants[index];
    const unitPrice = variant?.prices.find((price) => price.currency === currency);
    return variant?.purchasable && unitPrice
      ? { variant, quantity, unitPrice, adjustments: [] }
      : null;
  });
}

export async function quoteOf(scope: OrdersScope, basket: Basket): Promise<Quote> {
  const [quote] = await scope.asSystem().contracts.pricing.quotes([basket]);
  if (!quote) throw new Error('Expected pricing to quote every basket.');
  return quote;
}

async function findShippingOptions(
  scope: OrdersScope,
  goods: Basket,
  offers: readonly Offer[],
): Promise<ShippingChoiceView[]> {
  const { destination, currency, couponCode } = goods;
  if (destination === null) return [];

  let weightGrams = 0;
  for (const { variant, quantity } of offers) weightGrams += variant.weightGrams * quantity;
  weightGrams = Math.min(weightGrams, Number.MAX_SAFE_INTEGER);

  const lineValues = offers.map(({ unitPrice, quantity }) => times(unitPrice, quantity));
  const value = sum(lineValues, currency);
  const discount = couponCode === null ? 0n : (await quoteOf(scope, goods)).discount.minorUnits;
  const discountedValue = money(value.minorUnits - discount, currency);

  const parcel = { destination, weightGrams, value, discountedValue };
  const [options] = await scope.asSystem().contracts.shipments.shippingOptions([parcel]);
  return options ?? [];
}

async function needsRegionToShip(
  scope: OrdersScope,
  destination: Destination | null,
): Promise<boolean> {
  if (destination === null || hasKnownRegion(destination)) return false;

  const [needsRegion] = await scope.asSystem().contracts.shipments.needsRegion([destination]);
  return needsRegion === true;
}

/** Only a few currencies can have a step, and a cart in any other does not wait for `payments`. */
async function amountStepOf(scope: OrdersScope, currency: string): Promise<number | undefined> {
  if (!hasUnusedMinorUnit(currency)) return undefined;

  const [step] = await scope.asSystem().contracts.payments.amountSteps([currency]);
  return step ?? undefined;
}

/** Options come cheapest first, which is the one for a buyer who has not chosen. */
function chosenAmong(
  options: readonly ShippingChoiceView[],
  methodId: string | null,
): ShippingChoiceView | null {
  return options.find((option) => methodId === null || option.methodId === methodId) ?? null;
}

function linesOf(offers: readonly Offer[], quote: Quote): OrderLine[] {
  return offers.map(({ variant, quantity, unitPrice, adjustments }, index) => {
    const part = quote.lines[index];
    if (!part) throw new Error('Expected a quote to have a part for every line.');

    const { discount, tax, total } = part;
    return {
      variantId: variant.id,
      name: nameOf(variant),
      sku: variant.sku,
      quantity,
      unitPrice,
      adjustments,
      discount,
      tax,
      total,
    };
  });
}

function nameOf({ productName, name }: CatalogVariant): string {
  return name === productName ? name : `${productName} (${name})`;
}
