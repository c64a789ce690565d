import { anyOf, groupedBy, inOrderOf, type Queries, sql } from 'seamline';
import type { Prices } from '../domain/prices.ts';
import type { Product, ProductStatus } from '../domain/product.ts';
import type { ProductAggregate } from '../domain/product-aggregate.ts';
import type { Variant } from '../domain/variant.ts';
import type { DetailedProduct, DetailedVariant, ProductView } from '../views.ts';
import {
  parsedProduct,
  parsedVariant,
  productColumns,
  type ProductParts,
  type ProductRow,
  viewOf,
} from './product-rows.ts';

export const VARIANT_COLUMNS = sql`
  v.id, v.product_id, v.name, v.sku, v.option_values, v.prices, v.image_url, v.weight_grams,
  v.tax_class, v.custom_fields, v.removed`;

const WHOLE_PRODUCT: ProductParts = {
  description: true,
  details: true,
  variants: false,
  customFields: true,
};

export interface VariantOfProduct extends DetailedVariant {
  productName: string;
  productStatus: ProductStatus;
}

export async function readProductBySlug(
  db: Queries,
  slug: string,
  parts: ProductParts,
): Promise<ProductView | null> {
  const row = await db.first<ProductRow>(
    sql`select ${productColumns(parts)} from catalog.products p where p.slug = ${slug}`,
  );
  return row ? viewOf(row) : null;
}

export async function readProducts(
  db: Queries,
  ids: readonly string[],
): Promise<(DetailedProduct | null)[]> {
  const columns = productColumns({ ...WHOLE_PRODUCT, description: false, customFields: false });
  const rows = await db.rows<DetailedProduct>(
    sql`select ${columns} from catalog.products p where p.id = ${anyOf(ids)}`,
  );
  return inOrderOf(ids, rows.map(parsedProduct), (row) => row.id);
}

export async function readDescriptions(
  db: Queries,
  ids: readonly string[],
): Promise<(string | null)[]> {
  const rows = await db.rows<{ id: string; description: string | null }>(
    sql`select id, description from catalog.products where id = ${anyOf(ids)}`,
  );
  return inOrderOf(ids, rows, (row) => row.id).map((row) => row?.description ?? null);
}

/** The variants on offer, by product. */
export async function readVariantsOf(
  db: Queries,
  productIds: readonly string[],
): Promise<DetailedVariant[][]> {
  const rows = await db.rows<DetailedVariant>(sql`
    select ${VARIANT_COLUMNS} from catalog.variants v
    where v.product_id = ${anyOf(productIds)} and not v.removed
    order by v.position
  `);
  return groupedBy(productIds, rows.map(parsedVariant), (row) => row.productId);
}

export async function readLowestPrices(
  db: Queries,
  productIds: readonly string[],
): Promise<Prices[]> {
  const rows = await db.rows<{ productId: string; currency: string; minorUnits: bigint }>(sql`
    select product_id, currency, minor_units from catalog.lowest_prices
    where product_id = ${anyOf(productIds)}
    order by currency collate "C"
  `);
  return groupedBy(productIds, rows, (row) => row.productId).map((prices) =>
    Object.fromEntries(prices.map(({ currency, minorUnits }) => [currency, Number(minorUnits)])),
  );
}

/** By product and then by option, the values on offer, in the order of their first variants. */
export async function readOptionValues(
  db: Queries,
  productIds: readonly string[],
): Promise<string[][][]> {
  const rows = await db.rows<{ productId: string; optionValues: string[] }>(sql`
    select p.id as product_id, array(
      select v.option_values ->> place from catalog.variants v
      where v.product_id = p.id and not v.removed
      group by 1
      order by min(v.position)
    ) as option_values
    from catalog.products p, generate_series(0, jsonb_array_length(p.option_names) - 1) place
    where p.id = ${anyOf(productIds)}
    order by place
  `);
  return groupedBy(productIds, rows, (row) => row.productId).map((options) =>
    options.map(({ optionValues }) => optionValues),
  );
}

/** Whole products, oldest first and with their removed variants too, to be written in bulk. */
export async function readAggregates(
  db: Queries,
  ids: readonly string[],
): Promise<ProductAggregate[]> {
  const products = await db.rows<Product>(sql`
    select ${productColumns(WHOLE_PRODUCT)}
    from catalog.products p where p.id = ${anyOf(ids)} order by p.id
  `);
  const rows = await db.rows<Variant>(sql`
    select ${VARIANT_COLUMNS}, v.position from catalog.variants v
    where v.product_id = ${anyOf(ids)} order by v.position
  `);

  const variants = Map.groupBy(rows.map(parsedVariant), (row) => row.productId);
  return products
    .map(parsedProduct)
    .map((product) => ({ product, variants: variants.get(product.id) ?? [] }));
}

export async function readVariants(
  db: Queries,
  ids: readonly string[],
): Promise<(VariantOfProduct | null)[]> {
  const rows = await db.rows<VariantOfProduct>(sql`
    select ${VARIANT_COLUMNS}, p.name as product_name, p.status as product_status
    from catalog.variants v join catalog.products p on p.id = v.product_id
    where v.id = ${anyOf(ids)}
  `);
  return inOrderOf(ids, rows.map(parsedVariant), (row) => row.id);
}

/** Products in any state, oldest first. */
export async function readProductsAfter(
  db: Queries,
  after: string | null,
  first: number,
): Promise<DetailedProduct[]> {
  const columns = productColumns(WHOLE_PRODUCT);
  const rows = await db.rows<DetailedProduct>(sql`
    select ${columns} from catalog.products p
    where ${after === null ? sql`true` : sql`p.id > ${after}`}
    order by p.id
    limit ${first}
  `);
  return rows.map(parsedProduct);
}
