import { formatAmount } from 'seamline';
import { listOf } from '../domain/prices.ts';
import type { ExportedProduct } from '../index.ts';
import type { CatalogScope } from '../scope.ts';
import { readCollectionsOf } from '../storage/collection-reads.ts';
import { readProductsAfter, readVariantsOf } from '../storage/product-reads.ts';

export async function exportProducts(
  { db }: CatalogScope,
  { after, first }: { after: string | null; first: number },
): Promise<ExportedProduct[]> {
  const products = await readProductsAfter(db, after, first);
  const ids = products.map(({ id }) => id);
  const collections = await readCollectionsOf(db, ids);
  const variants = await readVariantsOf(db, ids);

  return products.map(({ description = null, ...product }, index) => ({
    ...product,
    description,
    collections: collections[index] ?? [],
    variants: (variants[index] ?? []).map((variant) => ({
      ...variant,
      prices: listOf(variant.prices).map((price) => ({
        amount: formatAmount(price),
        currency: price.currency,
      })),
    })),
  }));
}
