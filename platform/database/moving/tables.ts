import { type Queries, sql } from '../../kernel/sql.ts';

export interface Table {
  /** With its schema, quoted as needed. */
  readonly name: string;
  /** Those that are not computed, quoted as needed and joined by commas. */
  readonly columns: string;
  /** With its indexes. */
  readonly bytes: number;
  readonly isLogged: boolean;
  /** Whether logical replication has a key by which to find one of its rows. */
  readonly hasKey: boolean;
}

/** The tables that hold a module's data. Each database keeps its own history of migrations. */
export function tablesOf(db: Queries, schema: string): Promise<Table[]> {
  return db.rows(sql`
    select format('%I.%I', nspname, relname) as name,
           (select string_agg(quote_ident(attname), ', ' order by attname) from pg_attribute
            where attrelid = class.oid and attnum > 0 and not attisdropped and attgenerated = ''
           ) as columns,
           pg_total_relation_size(class.oid)::float8 as bytes,
           relpersistence = 'p' as is_logged,
           relreplident in ('i', 'f') or exists (
             select from pg_index where indrelid = class.oid and indisprimary and indimmediate
           ) as has_key
    from pg_class as class join pg_namespace on pg_namespace.oid = relnamespace
    where nspname = ${schema} and relkind = 'r' and relname <> 'migrations'
    order by relname
  `);
}

export function namesOf(tables: readonly Table[]): string {
  return tables.map(({ name }) => name).join(', ');
}

export function bytesIn(tables: readonly Table[]): number {
  return tables.reduce((sum, { bytes }) => sum + bytes, 0);
}
