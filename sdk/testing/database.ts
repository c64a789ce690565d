import { randomBytes } from 'node:crypto';
import { withConnection } from '#platform/database/direct-connection.ts';
import type { Unchecked } from './clients.ts';
import { openTestPostgres } from './postgres.ts';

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

/** A new, empty database on the tests' PostgreSQL. */
export async function createDatabase(): Promise<OwnedDatabase> {
  await using opened = new AsyncDisposableStack();
  const server = opened.use(await openTestPostgres());

  const name = `test_${randomBytes(6).toString('hex')}`;
  await query(server.url, `create database ${name}`);
  opened.defer(
    async () => void (await query(server.url, `drop database if exists ${name} with (force)`)),
  );

  const url = Object.assign(new URL(server.url), { pathname: `/${name}` }).href;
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
