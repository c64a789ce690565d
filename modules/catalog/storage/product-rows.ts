import { empty, parseStored, sql, type Sql, type StoredCustomFields } from 'seamline';
import { raw } from 'sql-template-tag';
import type { Prices } from '../domain/prices.ts';
import type { ProductView, VariantView } from '../views.ts';
import { storedImages, storedLabels, storedPrices } from './entities.ts';

/** A product with more is read without them, so that no page of products is huge. */
const MAX_VARIANTS_IN_ROW = 100;

/** The costly parts of a product, which a read includes only where they are selected. */
export interface ProductParts {
  readonly description: boolean;
  /** What a list of products seldom shows, of them and of their variants. */
  readonly details: boolean;
  readonly variants: boolean;
  /** Of the product and of its variants. */
  readonly customFields: boolean;
}

type VariantTuple = [
  id: string,
  name: string,
  sku: string | null,
  prices: Prices,
  customFields?: StoredCustomFields | null,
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
export function productColumns(parts: ProductParts): Sql {
  const { description, details, variants, customFields } = parts;
  return sql`
    p.id, p.slug, p.name, p.status, p.images
    ${details ? PRODUCT_DETAILS : empty}
    ${description ? sql`, p.description` : empty}
    ${customFields ? sql`, p.custom_fields` : empty}
    ${variants ? variantTuples(parts) : empty}`;
}

/** Variants come in their product's row, which saves a statement. Arrays are the cheapest JSON. */
function variantTuples({ details, customFields }: ProductParts): Sql {
  const custom = customFields ? sql`, v.custom_fields` : details ? sql`, null` : empty;
  return sql`,
    array_to_json(array(
      select json_build_array(v.id, v.name, v.sku, v.prices ${custom} ${details ? VARIANT_DETAILS : empty})
      from catalog.variants v
      where v.product_id = p.id and not v.removed
      order by v.position
      limit ${raw(String(MAX_VARIANTS_IN_ROW + 1))}
    )) as variant_tuples`;
}

export function viewOf<Row extends ProductRow>(row: Row): Row & ProductView {
  const tuples = row.variantTuples;
  if (!tuples || tuples.length > MAX_VARIANTS_IN_ROW) return parsedProduct(row);

  const variants = tuples.map(
    ([id, name, sku, prices, customFields, optionValues, imageUrl, weightGrams, taxClass]) =>
      parsedVariant({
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
        customFields: customFields ?? undefined,
        removed: false,
      }),
  );
  return Object.assign(parsedProduct(row), { variants });
}

/** Parses, in place, the JSON columns that the row has. */
export function parsedProduct<Row extends Omit<ProductView, 'variants'>>(row: Row): Row {
  row.images = parseStored(storedImages, row.images, 'products.images');
  row.tags &&= parseStored(storedLabels, row.tags, 'products.tags');
  row.optionNames &&= parseStored(storedLabels, row.optionNames, 'products.option_names');
  return row;
}

export function parsedVariant<Row extends VariantView>(row: Row): Row {
  row.prices = parseStored(storedPrices, row.prices, 'variants.prices');
  row.optionValues &&= parseStored(storedLabels, row.optionValues, 'variants.option_values');
  return row;
}
