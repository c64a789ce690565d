import pg from 'pg';
import { type Queries, sql } from '../../kernel/sql.ts';
import type { DatabaseAddress } from '../addresses.ts';
import { roleNameOf } from '../roles.ts';
import type { Link } from './link.ts';

// A store that adopts a module's database leaves an id there, and keeps it in its topology. Any
// other store that still points at the database finds an id that it does not have. The id is the
// comment of the migration history, which every role can read and which no move carries along.

const MARK = 'seamline: adopted as ';

export async function markAdoption({ client }: Link, module: string, id: string): Promise<void> {
  const history = `${pg.escapeIdentifier(module)}.migrations`;
  await client.query(`comment on table ${history} is ${pg.escapeLiteral(MARK + id)}`);
}

/** The id under which the module's data here was last adopted, if it ever was. */
export async function adoptionOf(db: Queries, module: string): Promise<string | undefined> {
  const history = await db.first<{ mark: string | null }>(sql`
    select obj_description(pg_class.oid, 'pg_class') as mark
    from pg_class join pg_namespace on pg_namespace.oid = relnamespace
    where nspname = ${module} and relname = 'migrations'
  `);
  return history?.mark?.startsWith(MARK) ? history.mark.slice(MARK.length) : undefined;
}

/**
 * How far a store has made use of the module's data here. A role is named after its database, so in
 * a fresh copy under another name, or one restored without privileges, the role has no rights.
 */
export async function usageOf(
  db: Queries,
  address: DatabaseAddress,
  module: string,
): Promise<{ isOpened: boolean; connections: number }> {
  const role = roleNameOf(address, module);
  const usage = await db.first<{ isOpened: boolean; connections: number }>(sql`
    select has_schema_privilege(oid, ${module}, 'usage') as is_opened,
           (select count(*)::integer from pg_stat_activity
            where usename = rolname and datname = current_database()) as connections
    from pg_roles where rolname = ${role}
  `);
  return usage ?? { isOpened: false, connections: 0 };
}
