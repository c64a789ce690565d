import { randomBytes } from 'node:crypto';
import { withConnection } from '#platform/database/direct-connection.ts';

/** A new, empty database on the run's PostgreSQL. `query` runs as its owner. */
export async function createDatabase() {
  const serverUrl = process.env.SEAMLINE_TEST_DATABASE_URL;
  const name = `test_${randomBytes(6).toString('hex')}`;
  await query(serverUrl, `create database ${name}`);

  const url = Object.assign(new URL(serverUrl), { pathname: `/${name}` }).href;
  return {
    name,
    url,
    query: (text, values?) => query(url, text, values),
    drop: () => query(serverUrl, `drop database if exists ${name} with (force)`),
  };
}

/** Runs one statement on a connection of its own, and returns the rows. */
export function query(url, text, values?) {
  return withConnection(url, async (_db, client) => (await client.query(text, values)).rows);
}
