import { NIL } from 'uuid';
import type { AuditPage } from '../kernel/audit.ts';
import { join, type Queries, type Sql, sql } from '../kernel/sql.ts';

/** Answers `auditIds`. Each book is the indexed selections whose one column, `id`, lists its records. */
export function readAuditIds<Book extends string>(
  db: Queries,
  pages: readonly AuditPage<Book>[],
  books: Record<Book, readonly Sql[]>,
): Promise<string[][]> {
  return Promise.all(
    pages.map(async ({ book, after, limit }) => {
      const lists = books[book].map(
        (selection) => sql`(
          select distinct id from (${selection}) as listed
          where id > ${after ?? NIL} order by id limit ${limit}
        )`,
      );
      const rows = await db.rows<{ id: string }>(
        sql`select id from (${join(lists, ' union ')}) as book order by id limit ${limit}`,
      );
      return rows.map((row) => row.id);
    }),
  );
}
