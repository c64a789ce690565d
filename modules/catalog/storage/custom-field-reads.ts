import { anyOf, identifier, inOrderOf, type Queries, sql, type StoredCustomFields } from 'seamline';

/** A batch read of what one table stores. */
export function customFieldsIn(
  table: 'products' | 'variants' | 'collections',
): (db: Queries, ids: readonly string[]) => Promise<StoredCustomFields[]> {
  return async (db, ids) => {
    const rows = await db.rows<{ id: string; customFields: StoredCustomFields }>(
      sql`select id, custom_fields from ${identifier('catalog', table)} where id = ${anyOf(ids)}`,
    );
    return inOrderOf(ids, rows, (row) => row.id).map((row) => row?.customFields ?? {});
  };
}
