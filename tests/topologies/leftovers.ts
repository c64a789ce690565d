import { query } from '#tests/support/database.ts';

/** The replication slots, subscriptions and publications that moves have left in a store. */
export async function leftoversOf({ database }) {
  const rows = await database.query(
    `select slot_name::text as name from pg_replication_slots where starts_with(database, $1)
     union all
     select subname from pg_subscription join pg_database on pg_database.oid = subdbid
     where starts_with(datname, $1)
     union all
     select pubname from pg_publication`,
    [database.name],
  );
  return rows.map((row) => row.name);
}

export function ownDatabaseUrl({ database }, module) {
  return `${database.url}_${module}`;
}

/** Drops the databases that `--own-database` made for a store. */
export async function dropOwnDatabases({ database }) {
  const server = process.env.SEAMLINE_TEST_DATABASE_URL;
  const made = await query(
    server,
    'select datname from pg_database where starts_with(datname, $1)',
    [`${database.name}_`],
  );
  for (const { datname } of made) await query(server, `drop database ${datname} with (force)`);
}
