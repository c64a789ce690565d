import type { CatalogVariant } from '#modules/catalog';
import type { Quote } from '#modules/pricing';
import type { Refusal } from '#platform/kernel/errors.ts';
import { money, sum, times } from '#platform/kernel/money.ts';
import type { CartContents } from '../domain/cart.ts';
import { cannotShip, problemWithQuote, unavailable } from '../domain/cart-problems.ts';
import type { OrderLine } from '../domain/order.ts';
import type { OrdersScope } from '../scope.ts';
import type { ShippingChoiceView } from '../views.ts';
import { findOffers, type Offer } from './find-offers.ts';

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
  const shippingMethod = chosenAmong(shippingOptions, cart.shippingMethodId);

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

  const withdrawn = cart.lines.filter((_line, index) => !found[index]);
  const problems = [
    ...withdrawn.map((line) => unavailable(line, currency, ['cartId'])),
    destination && !shippingMethod ? cannotShip(destination, shippingOptions.length > 0) : null,
    problemWithQuote(quote),
  ].filter((problem) => problem !== null);

  return { lines: linesOf(offers, quote), quote, shippingOptions, shippingMethod, problems };
}

async function findShippingOptions(
  scope: OrdersScope,
  { destination, currency }: CartContents,
  offers: readonly Offer[],
): Promise<ShippingChoiceView[]> {
  if (destination === null) return [];

  let weightGrams = 0;
  for (const { variant, quantity } of offers) weightGrams += variant.weightGrams * quantity;
  weightGrams = Math.min(weightGrams, Number.MAX_SAFE_INTEGER);

  const lineValues = offers.map(({ unitPrice, quantity }) => times(unitPrice, quantity));
  const parcel = { destination, weightGrams, value: sum(lineValues, currency) };

  const [options] = await scope.asSystem().contracts.shipments.shippingOptions([parcel]);
  return options ?? [];
}

/** Options come cheapest first, which is the one for a buyer who has not chosen. */
function chosenAmong(
  options: readonly ShippingChoiceView[],
  methodId: string | null,
): ShippingChoiceView | null {
  return options.find((option) => methodId === null || option.methodId === methodId) ?? null;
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
