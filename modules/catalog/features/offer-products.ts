import { type CustomFields, type CustomValues, formatAmount } from 'seamline';
import { listOf } from '../domain/prices.ts';
import type { CatalogVariant, ExportedProduct } from '../index.ts';
import type { CatalogScope } from '../scope.ts';
import { readCollectionsOf } from '../storage/collection-reads.ts';
import { readProductsAfter, readVariants, readVariantsOf } from '../storage/product-reads.ts';
import type { ProductView, VariantView } from '../views.ts';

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

/** What another module needs to know of variants to sell, tax and ship them. */
export async function offerVariants(
  { db, services }: CatalogScope,
  ids: readonly string[],
): Promise<(CatalogVariant | null)[]> {
  const variants = await readVariants(db, ids);
  return variants.map(
    (variant) =>
      variant && {
        ...variant,
        purchasable: variant.productStatus === 'PUBLISHED' && !variant.removed,
        prices: listOf(variant.prices),
        customFields: valuesOf(services.customFields.Variant, variant),
      },
  );
}

/** The contract leaves `customFields` out where the config gives none. */
function valuesOf(
  fields: CustomFields,
  { customFields = {} }: ProductView | VariantView,
): CustomValues | undefined {
  return fields.names.length > 0 ? fields.values(customFields) : undefined;
}
