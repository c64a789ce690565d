import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withConnection } from '#platform/database/direct-connection.ts';
import { openEmbeddedPostgres } from '#platform/database/embedded/embedded-postgres.ts';
import { createLogger } from '#platform/telemetry/logger.ts';

/** One PostgreSQL for the whole run, in which each store gets a database of its own. */
export default async function startPostgres() {
  if (process.env.SEAMLINE_TEST_DATABASE_URL) return;

  const folder = await mkdtemp(join(tmpdir(), 'seamline-test-'));
  const postgres = await openEmbeddedPostgres(folder, createLogger({}));

  // Tests kill processes, never the machine, so the disk need not be waited for.
  await withConnection(postgres.url, async (_db, client) => {
    await client.query('alter system set fsync = off');
    await client.query('select pg_reload_conf()');
  });

  process.env.SEAMLINE_TEST_DATABASE_URL = postgres.url;
  globalThis.testPostgres = { folder, postgres };
}
