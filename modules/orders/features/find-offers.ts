import type { Money } from 'seamline';
import type { CatalogVariant } from 'seamline/modules/catalog';
import type { CartLine } from '../domain/cart.ts';
import type { OrdersScope } from '../scope.ts';

/** A line of a cart, with what the catalog asks for it now. */
export interface Offer {
  readonly variant: CatalogVariant;
  readonly quantity: number;
  readonly unitPrice: Money;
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
    return variant?.purchasable && unitPrice ? { variant, quantity, unitPrice } : null;
  });
}
