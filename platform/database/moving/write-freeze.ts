import pg from 'pg';
import { sql } from '../../kernel/sql.ts';
import type { DatabaseAddress } from '../addresses.ts';
import { provideRole, roleNameOf } from '../roles.ts';
import { markAs } from '../schema-state.ts';
import { type Link, pollUntil } from './link.ts';

/**
 * Takes every right to the module's rows from its role, so that PostgreSQL itself refuses any
 * process that still comes here, however stale. Returns once the writes under way have ended.
 * The caller holds the migration lock, so that no process that is starting grants them again.
 */
export async function freezeWrites(
  { client, db }: Link,
  address: DatabaseAddress,
  module: string,
): Promise<void> {
  const role = pg.escapeIdentifier(roleNameOf(address, module));
  const schema = pg.escapeIdentifier(module);
  await client.query(`
    revoke all on all tables in schema ${schema} from ${role};
    revoke all on all sequences in schema ${schema} from ${role};
    grant select on ${schema}.migrations to ${role};
    ${markAs(module, 'fenced')}
  `);

  // A transaction that takes a lock from now on sees the change. One that held a lock already may
  // not, and is waited for. Locking the tables instead could deadlock with it.
  const writers = sql`
    select virtualtransaction from pg_locks join pg_class on pg_class.oid = relation
    where database = (select oid from pg_database where datname = current_database())
      and relnamespace = to_regnamespace(${schema})
      and mode not in ('AccessShareLock', 'ShareUpdateExclusiveLock')
      and pid in (select pid from pg_stat_activity where usename is not null)
  `;
  const found = await db.first<{ ids: string[] }>(sql`select array(${writers}) as ids`);
  const stillWriting = sql`select 1 from pg_locks where virtualtransaction = any(${found?.ids})`;
  await pollUntil(async () => !(await db.first(stillWriting)));
}

/** Makes this copy the live one. */
export async function unfreezeWrites(
  { client }: Link,
  address: DatabaseAddress,
  module: string,
): Promise<void> {
  await provideRole(client, address, module);
  await client.query(markAs(module, 'live'));
}
