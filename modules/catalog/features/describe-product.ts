import type { Money } from '#platform/kernel/money.ts';
import { listOf, lowestOf, priceIn, type Prices, requireSoldIn } from '../domain/prices.ts';
import type { CatalogScope } from '../scope.ts';
import { readProducts, readVariantsOf } from '../storage/product-reads.ts';
import type { ProductView, VariantView } from '../views.ts';

// The parts of a product or variant that the caller has been allowed to see already.

async function variantsOf({ load }: CatalogScope, product: ProductView): Promise<VariantView[]> {
  return product.variants ?? load(readVariantsOf, product.id);
}

export async function productOf(
  { load }: CatalogScope,
  { productId }: VariantView,
): Promise<ProductView> {
  const product = await load(readProducts, productId);
  if (!product) throw new Error(`Product ${productId} is missing, though it has a variant.`);
  return product;
}

/** Each option, with the values that its variants have, in their order. */
export async function optionsOf(
  scope: CatalogScope,
  product: ProductView,
): Promise<{ name: string; values: string[] }[]> {
  const variants = await variantsOf(scope, product);
  return product.optionNames.map((name, index) => ({
    name,
    values: [...new Set(variants.flatMap(({ optionValues }) => optionValues[index] ?? []))],
  }));
}

/** One price that is missing must not cost the whole page, so another currency's stands in. */
export function priceOf({ store }: CatalogScope, prices: Prices, currency?: string | null): Money {
  if (currency != null) requireSoldIn(store, currency, ['currency']);

  const price =
    priceIn(prices, currency ?? store.currency) ??
    priceIn(prices, store.currency) ??
    listOf(prices)[0];
  if (!price) throw new Error('A variant has no price in any currency.');
  return price;
}

export async function lowestPriceOf(
  scope: CatalogScope,
  product: ProductView,
  currency?: string | null,
): Promise<Money> {
  const variants = await variantsOf(scope, product);
  return priceOf(scope, lowestOf(variants.map(({ prices }) => prices)), currency);
}
