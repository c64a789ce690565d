import { randomBytes } from 'node:crypto';
import { databaseNameOf } from '#platform/database/addresses.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import type { Storage } from '#platform/database/migration-history.ts';
import type { Unchecked } from './clients.ts';
import { joinTestPostgres, urlOf } from './postgres.ts';
import { templateOf } from './template.ts';

export interface TestDatabase {
  /** The owner's URL. */
  readonly url: string;
  /** Runs one statement as the owner, and returns the rows. */
  query<Row = Unchecked>(text: string, values?: unknown[]): Promise<Row[]>;
}

export interface OwnedDatabase extends TestDatabase {
  readonly name: string;
  drop(): Promise<void>;
}

/** A new database on the tests' PostgreSQL. It is empty but for the schemas in `migrated`. */
export async function createDatabase(migrated: readonly Storage[] = []): Promise<OwnedDatabase> {
  await using opened = new AsyncDisposableStack();
  const server = opened.use(await joinTestPostgres());

  const name = `${databaseNameOf(server.url)}_${randomBytes(4).toString('hex')}`;
  const template = migrated.length > 0 ? await templateOf(server.url, migrated) : 'template1';
  await query(server.url, `create database ${name} template ${template}`);
  opened.defer(
    async () => void (await query(server.url, `drop database if exists ${name} with (force)`)),
  );

  const url = urlOf(server.url, name);
  const made = opened.move();
  return {
    name,
    url,
    query: (text, values) => query(url, text, values),
    drop: () => made.disposeAsync(),
  };
}

/** Runs one statement on a connection of its own, and returns the rows. */
export function query<Row = Unchecked>(
  url: string,
  text: string,
  values?: unknown[],
): Promise<Row[]> {
  return withConnection(
    url,
    async (_db, client) => (await client.query(text, values)).rows as Row[],
  );
}
