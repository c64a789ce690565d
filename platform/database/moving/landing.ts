import pg from 'pg';
import { OperatorError } from '../../kernel/errors.ts';
import { type Queries, sql } from '../../kernel/sql.ts';
import { type DatabaseAddress, databaseNameOf } from '../addresses.ts';
import { withConnection } from '../direct-connection.ts';
import { applyMigrations, type Storage } from '../migration-history.ts';
import { withMigrationLock } from '../provision.ts';
import { roleAddress, roleNameOf } from '../roles.ts';
import { markAs, schemaState } from '../schema-state.ts';
import type { Link } from './link.ts';
import { removeSubscription } from './replication-objects.ts';

export async function databaseExists(db: Queries, name: string): Promise<boolean> {
  return (await db.first(sql`select 1 from pg_database where datname = ${name}`)) !== undefined;
}

/** Creates a database on the link's server, unless it is there. Only those granted it can enter. */
export async function provideDatabase({ client, db }: Link, name: string): Promise<void> {
  if (await databaseExists(db, name)) return;

  await client.query(`create database ${pg.escapeIdentifier(name)}`);
  await client.query(`revoke connect on database ${pg.escapeIdentifier(name)} from public`);
}

/**
 * Creates the module's role at the target, and signs in as it once. A pooler or a `pg_hba.conf` that
 * does not let it in must show now, and not after the switch.
 */
export async function admitRole(
  address: DatabaseAddress,
  module: string,
): Promise<DatabaseAddress> {
  const role = pg.escapeIdentifier(roleNameOf(address, module));
  const database = pg.escapeIdentifier(databaseNameOf(address.directUrl));

  const signIn = await withMigrationLock(address, async (_db, owner) => {
    const found = await roleAddress(owner, address, module);
    await owner.query(`grant connect on database ${database} to ${role}`);
    return found;
  });
  await withConnection(signIn.url, (db) => db.run(sql`select 1`));
  return signIn;
}

/** A live schema of the same name is somebody's data, which a move never touches. */
export async function requireRoom(
  db: Queries,
  address: DatabaseAddress,
  module: string,
): Promise<void> {
  if ((await schemaState(db, module)) !== 'live') return;

  throw new OperatorError(
    `The database ${databaseNameOf(address.directUrl)} has a schema "${module}" in use. Choose another database, or drop or rename that schema.`,
  );
}

/**
 * Makes the module's empty tables at the target, closed to its role. A copy that an earlier move
 * left there is kept under another name, which is returned.
 */
export async function prepareLanding(
  target: Link,
  address: DatabaseAddress,
  storage: Storage,
): Promise<string | undefined> {
  const schema = pg.escapeIdentifier(storage.name);
  await requireRoom(target.db, address, storage.name);
  await discardLanding(target, storage.name);

  return withMigrationLock(address, async (db, owner) => {
    const hasOldCopy = (await schemaState(db, storage.name)) === 'fenced';
    const keptAs = `${storage.name}_kept_${new Date().toISOString().replace(/\D/g, '')}`;

    await owner.query(`
      ${hasOldCopy ? `alter schema ${schema} rename to ${pg.escapeIdentifier(keptAs)};` : ''}
      create schema ${schema};
      ${markAs(storage.name, 'incoming')}
    `);
    await applyMigrations(address.directUrl, storage);
    return hasOldCopy ? keptAs : undefined;
  });
}

/** Removes a copy that was never switched to. */
export async function discardLanding(link: Link, module: string): Promise<void> {
  await removeSubscription(link, module);
  if ((await schemaState(link.db, module)) === 'incoming') {
    await link.client.query(`drop schema ${pg.escapeIdentifier(module)} cascade`);
  }
}
