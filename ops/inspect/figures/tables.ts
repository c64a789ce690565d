import type { DatabaseAddress } from '#platform/database/addresses.ts';
import { roleNameOf } from '#platform/database/roles.ts';
import { type Queries, sql } from '#platform/kernel/sql.ts';
import type { Finding } from '../findings.ts';

interface Use {
  table: string;
  owner: string;
  user: string;
  through: string;
}

/** The tables of the given schemas, as `<schema>.<table>`. */
export async function tablesIn(db: Queries, modules: readonly string[]): Promise<string[]> {
  const rows = await db.rows<{ name: string }>(sql`
    select schemaname || '.' || tablename as name from pg_tables where schemaname = any(${modules})
  `);
  return rows.map(({ name }) => name);
}

export async function foreignKeysAcross(
  db: Queries,
  modules: readonly string[],
): Promise<Finding[]> {
  const keys = await db.rows<Use>(sql`
    select owner.nspname || '.' || target.relname as "table", owner.nspname as owner,
           holder.nspname as "user", key.conname as through
    from pg_constraint as key
    join pg_namespace as holder on holder.oid = key.connamespace
    join pg_class as target on target.oid = key.confrelid
    join pg_namespace as owner on owner.oid = target.relnamespace
    where key.contype = 'f' and holder.oid <> owner.oid
      and (holder.nspname = any(${modules}) or owner.nspname = any(${modules}))
  `);

  return keys.map(({ table, owner, user, through }) => ({
    kind: 'foreign-key',
    modules: [user, owner],
    problem: `The foreign key ${through} in ${user} points at ${table}.`,
  }));
}

/** Tables that another module can reach, by a grant to its role or by a view in its schema. */
export async function sharedTables(
  db: Queries,
  address: DatabaseAddress,
  modules: readonly string[],
): Promise<Finding[]> {
  const roles = modules.map((module) => roleNameOf(address, module));

  const uses = await db.rows<Use>(sql`
    with owned as (
      select class.oid, nspname || '.' || relname as "table", nspname::text as owner
      from pg_class as class join pg_namespace as schema on schema.oid = relnamespace
      where relkind in ('r', 'p') and nspname = any(${modules})
    )
    select "table", owner, module as "user", 'a grant to ' || rolname as through
    from owned, unnest(${modules}::text[], ${roles}::text[]) as member (module, role_name)
    join pg_roles as role on rolname = role_name
    where module <> owner
      and (has_any_column_privilege(role.oid, owned.oid, 'select, insert, update')
           or has_table_privilege(role.oid, owned.oid, 'delete'))
    union
    select "table", owner, nspname::text, 'the view ' || view.relname
    from owned
    join pg_depend on refobjid = owned.oid and classid = 'pg_rewrite'::regclass
    join pg_rewrite as rule on rule.oid = objid
    join pg_class as view on view.oid = ev_class
    join pg_namespace as schema on schema.oid = view.relnamespace
    where nspname <> owner and nspname = any(${modules})
  `);

  return uses.map(({ table, owner, user, through }) => ({
    kind: 'shared-table',
    modules: [user, owner],
    problem: `${user} can use the table ${table}, through ${through}.`,
    subject: table,
  }));
}
