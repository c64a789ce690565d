import { anyOf, type Queries, sql } from '#platform/database/sql.ts';
import { groupedBy, inOrderOf } from '#platform/kernel/batches.ts';
import type { ProductStatus } from '../domain/product.ts';
import type { DetailedProduct, DetailedVariant, ProductView } from '../views.ts';
import { productColumns, type ProductRow, viewOf, type Wanted } from './product-rows.ts';

export const VARIANT_COLUMNS = sql`
  v.id, v.product_id, v.name, v.sku, v.option_values, v.prices, v.image_url, v.weight_grams,
  v.tax_class, v.removed`;

export interface VariantOfProduct extends DetailedVariant {
  productName: string;
  productStatus: ProductStatus;
}

export async function readProductBySlug(
  db: Queries,
  slug: string,
  wanted: Wanted,
): Promise<ProductView | null> {
  const row = await db.first<ProductRow>(
    sql`select ${productColumns(wanted)} from catalog.products p where p.slug = ${slug}`,
  );
  return row ? viewOf(row) : null;
}

export async function readProducts(
  db: Queries,
  ids: readonly string[],
): Promise<(DetailedProduct | null)[]> {
  const columns = productColumns({ description: false, details: true, variants: false });
  const rows = await db.rows<DetailedProduct>(
    sql`select ${columns} from catalog.products p where p.id = ${anyOf(ids)}`,
  );
  return inOrderOf(ids, rows, (row) => row.id);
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
  return groupedBy(productIds, rows, (row) => row.productId);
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
  return inOrderOf(ids, rows, (row) => row.id);
}

/** Products in any state, oldest first. */
export function readProductsAfter(
  db: Queries,
  after: string | null,
  first: number,
): Promise<DetailedProduct[]> {
  const columns = productColumns({ description: true, details: true, variants: false });
  return db.rows(sql`
    select ${columns} from catalog.products p
    where ${after === null ? sql`true` : sql`p.id > ${after}`}
    order by p.id
    limit ${first}
  `);
}
