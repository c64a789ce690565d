import sql, { empty, join, raw, type Sql } from 'sql-template-tag';

export { empty, join, sql, type Sql };

/**
 * Runs plain SQL. Values in a `sql` template are sent as parameters, never as text.
 *
 * Rows are plain objects with camelCase keys. `bigint` columns (and so `count(*)`, unless cast) come
 * as BigInt, `date` as "2027-03-01" and `timestamptz` as Date. Statements are prepared, so name the
 * columns: a prepared `select *` fails once a migration adds one.
 */
export interface Queries {
  rows<Row>(statement: Sql): Promise<Row[]>;
  first<Row>(statement: Sql): Promise<Row | undefined>;
  /** Returns the number of rows that it changed. */
  run(statement: Sql): Promise<number>;
}

/** A schema, table or column name, as part of a statement. */
export function identifier(...parts: string[]): Sql {
  return raw(parts.map((part) => `"${part.replaceAll('"', '""')}"`).join('.'));
}

/** A value for a `jsonb` parameter. Left alone, the driver would send an array as an SQL array. */
export function json(value: unknown): Sql {
  return sql`${JSON.stringify(value)}::jsonb`;
}

const plannedEachTime = new WeakSet<Sql>();

/** Marks a whole statement whose best plan depends on its values, as a text search's does. */
export function unprepared(statement: Sql): Sql {
  plannedEachTime.add(statement);
  return statement;
}

export function mayPrepare(statement: Sql): boolean {
  return !plannedEachTime.has(statement);
}

/**
 * A value that the planner cannot see. Shown a short list or a limit, it thinks that a plan made for
 * the occasion is better, and plans a prepared statement again on every call.
 */
export function opaque(value: unknown, type: 'integer' | `${'bigint' | 'text' | 'uuid'}[]`): Sql {
  return sql`(select ${value}::${raw(type)})::${raw(type)}`;
}

/** For the ids of a batch read: `where id = ${anyOf(ids)}` is planned once for batches of any size. */
export function anyOf(ids: readonly string[]): Sql {
  return sql`any(${opaque(ids, 'uuid[]')})`;
}
