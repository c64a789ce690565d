import { valuesOf } from '../custom-fields.ts';
import { listOf } from '../domain/prices.ts';
import type { CatalogVariant } from '../index.ts';
import type { CatalogScope } from '../scope.ts';
import { readVariants } from '../storage/product-reads.ts';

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
