import { groupedBy, type Queries, sql, type Sql } from 'seamline';
import type { CollectionView } from '../views.ts';

const COLUMNS = sql`c.id, c.slug, c.name, c.description`;

export async function readCollectionBySlug(
  db: Queries,
  slug: string,
): Promise<CollectionView | null> {
  const statement = sql`select ${COLUMNS} from catalog.collections c where c.slug = ${slug}`;
  return (await db.first<CollectionView>(statement)) ?? null;
}

export function readCollectionsAfter(
  db: Queries,
  slug: string,
  limit: number,
  condition: Sql = sql`true`,
): Promise<CollectionView[]> {
  return db.rows(sql`
    select ${COLUMNS} from catalog.collections c
    where c.slug > ${slug} and ${condition}
    order by c.slug limit ${limit}
  `);
}

export async function readCollectionsOf(
  db: Queries,
  productIds: readonly string[],
): Promise<CollectionView[][]> {
  const rows = await db.rows<CollectionView & { productId: string }>(sql`
    select ${COLUMNS}, m.product_id
    from catalog.collection_products m join catalog.collections c on c.id = m.collection_id
    where m.product_id = any(${productIds})
    order by c.slug
  `);
  return groupedBy(productIds, rows, (row) => row.productId);
}
