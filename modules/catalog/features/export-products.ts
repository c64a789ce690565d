import { formatAmount } from 'seamline';
import { valuesOf } from '../custom-fields.ts';
import { listOf } from '../domain/prices.ts';
import type { ExportedProduct } from '../index.ts';
import type { CatalogScope } from '../scope.ts';
import { readCollectionsOf } from '../storage/collection-reads.ts';
import { readProductsAfter, readVariantsOf } from '../storage/product-reads.ts';

export async function exportProducts(
  { db, services: { customFields } }: CatalogScope,
  { after, first }: { after: string | null; first: number },
): Promise<ExportedProduct[]> {
  const products = await readProductsAfter(db, after, first);
  const ids = products.map(({ id }) => id);
  const collections = await readCollectionsOf(db, ids);
  const variants = await readVariantsOf(db, ids);

  return products.map(({ description = null, ...product }, index) => ({
    ...product,
    description,
    customFields: valuesOf(customFields.Product, product),
    collections: collections[index] ?? [],
    variants: (variants[index] ?? []).map((variant) => ({
      ...variant,
      customFields: valuesOf(customFields.Variant, variant),
      prices: listOf(variant.prices).map((price) => ({
        amount: formatAmount(price),
        currency: price.currency,
      })),
    })),
  }));
}
