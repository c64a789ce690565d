import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { databaseNameOf } from '#platform/database/addresses.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import {
  applyMigrations,
  migrationFiles,
  type Storage,
} from '#platform/database/migration-history.ts';
import { sql } from '#platform/kernel/sql.ts';
import { urlOf } from './postgres.ts';

/**
 * The name of a database with these schemas migrated, which the first test of a run to ask makes.
 * It has no roles, secrets or accounts, so a store on a copy of it still makes its own.
 */
export async function templateOf(runUrl: string, storages: readonly Storage[]): Promise<string> {
  const name = `${databaseNameOf(runUrl)}_template${await fingerprintOf(storages)}`;

  await withConnection(runUrl, async (db, client) => {
    await db.run(sql`select pg_advisory_lock(hashtext(${name}))`);
    if (await db.first(sql`select 1 from pg_database where datname = ${name}`)) return;

    // Renamed once it is whole, so that a failed migration fails every test that needs it.
    const draft = `${name}_draft`;
    await client.query(`drop database if exists ${draft} with (force)`);
    await client.query(`create database ${draft}`);
    for (const storage of storages) await applyMigrations(urlOf(runUrl, draft), storage);
    await client.query(`alter database ${draft} rename to ${name}`);
  });
  return name;
}

/** It reads the files, since a run that watches them outlasts an edit. */
async function fingerprintOf(storages: readonly Storage[]): Promise<string> {
  const hash = createHash('sha256');
  for (const storage of storages) {
    for (const { name, url } of await migrationFiles(storage)) {
      hash.update(`${storage.name}/${name}\n`).update(await readFile(url));
    }
  }
  return hash.digest('hex').slice(0, 12);
}
