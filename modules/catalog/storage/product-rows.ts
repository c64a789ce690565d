import { empty, type Sql, sql } from '#platform/database/sql.ts';
import type { Prices } from '../domain/prices.ts';
import type { ProductView } from '../views.ts';

/** The costly parts of a product, which a read includes only where they are wanted. */
export interface Wanted {
  readonly description: boolean;
  readonly variants: boolean;
}

type VariantTuple = [
  id: string,
  name: string,
  sku: string | null,
  optionValues: string[],
  prices: Prices,
  imageUrl: string | null,
  weightGrams: number,
  taxClass: string,
];

export interface ProductRow extends Omit<ProductView, 'variants'> {
  variantTuples?: VariantTuple[] | null;
}

/** Variants come in their product's row, which saves a statement. Arrays are the cheapest JSON. */
const VARIANT_TUPLES = sql`
  array_to_json(array(
    select json_build_array(
      v.id, v.name, v.sku, v.option_values, v.prices, v.image_url, v.weight_grams, v.tax_class)
    from catalog.variants v
    where v.product_id = p.id and not v.removed
    order by v.position
  )) as variant_tuples`;

/** The columns of a `ProductRow`, from products named `p`. */
export function productColumns({ description, variants }: Wanted): Sql {
  return sql`
    p.id, p.slug, p.name, p.status, p.vendor, p.tags, p.images, p.option_names,
    p.created_at, p.updated_at
    ${description ? sql`, p.description` : empty}
    ${variants ? sql`, ${VARIANT_TUPLES}` : empty}`;
}

export function viewOf<Row extends ProductRow>(row: Row): Row & ProductView {
  const variants = row.variantTuples?.map(
    ([id, name, sku, optionValues, prices, imageUrl, weightGrams, taxClass]) => ({
      id,
      productId: row.id,
      name,
      sku,
      optionValues,
      prices,
      imageUrl,
      weightGrams,
      taxClass,
      removed: false,
    }),
  );
  return Object.assign(row, { variants });
}
