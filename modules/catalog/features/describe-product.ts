import type { Money, Queries } from 'seamline';
import { listOf, lowestOf, priceIn, type Prices, requireSoldIn } from '../domain/prices.ts';
import type { CatalogScope } from '../scope.ts';
import { readLowestPrices, readOptionValues, readProducts } from '../storage/product-reads.ts';
import type { ProductView, VariantView } from '../views.ts';

// The parts of a product or variant that the caller has been allowed to see already.

/** A detail of a product or variant. One that was not read with it is loaded now. */
export function detailOf<Whole extends { id: string }, Name extends keyof Whole>(
  { load }: CatalogScope,
  read: (db: Queries, ids: readonly string[]) => Promise<(Whole | null)[]>,
  view: { id: string } & NoInfer<Partial<Whole>>,
  name: Name,
): Whole[Name] | Promise<Whole[Name]> {
  const detail = view[name] as Whole[Name] | undefined;
  if (detail !== undefined) return detail;

  return load(read, view.id).then((whole) => {
    if (!whole) throw new Error(`${view.id} is missing, though it has just been read.`);
    return whole[name];
  });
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
  const { id, variants, optionNames } = product;
  const names = await detailOf(scope, readProducts, product, 'optionNames');

  // A product that was read with its option names has its variants' values too.
  if (variants && optionNames) {
    return names.map((name, index) => ({
      name,
      values: [...new Set(variants.flatMap(({ optionValues }) => optionValues?.[index] ?? []))],
    }));
  }

  const values = await scope.load(readOptionValues, id);
  return names.map((name, index) => ({ name, values: values[index] ?? [] }));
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
  { id, variants }: ProductView,
  currency?: string | null,
): Promise<Money> {
  const lowest = variants
    ? lowestOf(variants.map(({ prices }) => prices))
    : await scope.load(readLowestPrices, id);
  return priceOf(scope, lowest, currency);
}
