import { empty, type Sql, sql } from '#platform/database/sql.ts';
import type { Prices } from '../domain/prices.ts';
import type { ProductView } from '../views.ts';

/** The costly parts of a product, which a read includes only where they are wanted. */
export interface Wanted {
  readonly description: boolean;
  /** What a list of products seldom shows, of them and of their variants. */
  readonly details: boolean;
  readonly variants: boolean;
}

type VariantTuple = [
  id: string,
  name: string,
  sku: string | null,
  prices: Prices,
  optionValues?: string[],
  imageUrl?: string | null,
  weightGrams?: number,
  taxClass?: string,
];

export interface ProductRow extends Omit<ProductView, 'variants'> {
  variantTuples?: VariantTuple[] | null;
}

const PRODUCT_DETAILS = sql`, p.vendor, p.tags, p.option_names, p.created_at, p.updated_at`;
const VARIANT_DETAILS = sql`, v.option_values, v.image_url, v.weight_grams, v.tax_class`;

/** The columns of a `ProductRow`, from products named `p`. */
export function productColumns({ description, details, variants }: Wanted): Sql {
  return sql`
    p.id, p.slug, p.name, p.status, p.images
    ${details ? PRODUCT_DETAILS : empty}
    ${description ? sql`, p.description` : empty}
    ${variants ? variantTuples(details) : empty}`;
}

/** Variants come in their product's row, which saves a statement. Arrays are the cheapest JSON. */
function variantTuples(withDetails: boolean): Sql {
  return sql`,
    array_to_json(array(
      select json_build_array(v.id, v.name, v.sku, v.prices ${withDetails ? VARIANT_DETAILS : empty})
      from catalog.variants v
      where v.product_id = p.id and not v.removed
      order by v.position
    )) as variant_tuples`;
}

export function viewOf<Row extends ProductRow>(row: Row): Row & ProductView {
  const variants = row.variantTuples?.map(
    ([id, name, sku, prices, optionValues, imageUrl, weightGrams, taxClass]) => ({
      id,
      productId: row.id,
      productStatus: row.status,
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
