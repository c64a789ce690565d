import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { postgresUrl } from '#platform/database/addresses.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import { openEmbeddedPostgres } from '#platform/database/embedded/embedded-postgres.ts';
import { readSettings } from '#platform/settings/read-settings.ts';
import { createLogger } from '#platform/telemetry/logger.ts';

const settings = z.object({ SEAMLINE_TEST_DATABASE_URL: postgresUrl.optional() });

export interface TestPostgres extends AsyncDisposable {
  readonly url: string;
}

/**
 * The server at `SEAMLINE_TEST_DATABASE_URL`, or else an embedded one, which disposal stops and
 * deletes. A test runner shares one between its files by giving them its `url` in that setting.
 */
export async function openTestPostgres(): Promise<TestPostgres> {
  await using opened = new AsyncDisposableStack();
  const url =
    readSettings(settings, process.env).SEAMLINE_TEST_DATABASE_URL ?? (await startEmbedded(opened));

  const running = opened.move();
  return { url, [Symbol.asyncDispose]: () => running.disposeAsync() };
}

async function startEmbedded(opened: AsyncDisposableStack): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'seamline-test-'));
  opened.defer(() => rm(folder, { recursive: true, force: true }));
  const postgres = await openEmbeddedPostgres(folder, createLogger({}));
  opened.defer(() => postgres.close());

  // Tests kill processes, never the machine, so the disk need not be waited for.
  await withConnection(postgres.url, async (_db, client) => {
    await client.query('alter system set fsync = off');
    await client.query('select pg_reload_conf()');
  });
  return postgres.url;
}
