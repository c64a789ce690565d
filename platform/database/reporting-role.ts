import pg from 'pg';
import { type Queries, sql } from '../kernel/sql.ts';
import { type DatabaseAddress, databaseNameOf, withCredentials } from './addresses.ts';
import type { Storage } from './migration-history.ts';
import { createRole, roleNameOf } from './roles.ts';
import { schemaState } from './schema-state.ts';

/** No module can have this name. */
const ROLE = 'read_only';

/** What the platform keeps in every schema. Messages can hold anything that a module works on. */
const PLATFORM_TABLES = [
  'secrets',
  'outbox',
  'inbox',
  'cache_generation',
  'saga_steps',
  'migrations',
];

/** A table or column with one of these words in its name is withheld without being declared. */
const CREDENTIAL = /(^|_)(password|hash|token|secret|key|credential)(e?s)?(_|$)/;

/** Creates the database's reporting role if it is missing, and returns the URL that signs it in. */
export async function provideReportingRole(
  owner: pg.Client,
  address: DatabaseAddress,
): Promise<string> {
  const name = roleNameOf(address, ROLE);
  const password = await createRole(owner, name);
  const role = pg.escapeIdentifier(name);

  // A report that holds a table keeps a migration waiting, and the store waits behind the migration.
  await owner.query(`
    grant connect on database ${pg.escapeIdentifier(databaseNameOf(address.directUrl))} to ${role};
    alter role ${role} connection limit 10;
    alter role ${role} set default_transaction_read_only = on;
    alter role ${role} set statement_timeout = '5min';
    alter role ${role} set idle_in_transaction_session_timeout = '1min';
  `);
  return withCredentials(address.directUrl, name, password);
}

/**
 * Lets the reporting role, if there is one, read a schema's business data as it is now. Grants are
 * by column, so a new one is closed until this has judged it. The caller holds the migration lock.
 */
export async function openToReporting(
  db: Queries,
  owner: pg.Client,
  address: DatabaseAddress,
  storage: Storage,
): Promise<void> {
  if (storage.name === 'platform') return;

  const name = roleNameOf(address, ROLE);
  if (!(await db.first(sql`select 1 from pg_roles where rolname = ${name}`))) return;

  const state = await schemaState(db, storage.name);
  if (state === 'absent') return;

  const role = pg.escapeIdentifier(name);
  const schema = pg.escapeIdentifier(storage.name);
  const readable = state === 'live' ? await readableColumns(db, storage) : [];
  const grants = [...Map.groupBy(readable, ({ table }) => table)].map(([table, columns]) => {
    const list = columns.map(({ column }) => pg.escapeIdentifier(column)).join(', ');
    return `grant select (${list}) on ${schema}.${pg.escapeIdentifier(table)} to ${role};`;
  });

  await owner.query(`
    grant usage on schema ${schema} to ${role};
    revoke all on all tables in schema ${schema} from ${role};
    ${grants.join('\n')}
  `);
}

interface Column {
  readonly table: string;
  readonly column: string;
}

async function readableColumns(db: Queries, { name, confidential }: Storage): Promise<Column[]> {
  const withheld = new Set([...PLATFORM_TABLES, ...(confidential ?? [])]);
  const columns = await db.rows<Column>(sql`
    select relname as "table", attname as "column"
    from pg_class join pg_attribute on attrelid = pg_class.oid
    where relnamespace = (select oid from pg_namespace where nspname = ${name})
      and relkind in ('r', 'p') and not relispartition and attnum > 0 and not attisdropped
  `);

  return columns.filter(
    ({ table, column }) =>
      !withheld.has(table) &&
      !withheld.has(`${table}.${column}`) &&
      !CREDENTIAL.test(table) &&
      !CREDENTIAL.test(column),
  );
}
