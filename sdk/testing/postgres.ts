import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { z } from 'zod';
import { databaseNameOf, postgresUrl } from '#platform/database/addresses.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import { openEmbeddedPostgres } from '#platform/database/embedded/embedded-postgres.ts';
import { readSettings } from '#platform/settings/read-settings.ts';
import { createLogger } from '#platform/telemetry/logger.ts';

const settings = z.object({ SEAMLINE_TEST_DATABASE_URL: postgresUrl.optional() });

const RUN_NAME = /^test_run[0-9a-f]{8}$/;

/** One run's share of a server. */
export interface TestPostgres extends AsyncDisposable {
  /** Of the run's own database, whose name begins that of each database and role in the run. */
  readonly url: string;
}

/**
 * Begins a run on the server at `SEAMLINE_TEST_DATABASE_URL`, or else on an embedded one. Disposal
 * removes all that the run made. A runner gives its test files the `url` in that same setting.
 */
export async function openTestPostgres(): Promise<TestPostgres> {
  await using opened = new AsyncDisposableStack();
  const given = givenUrl();
  const server = given ?? (await startEmbedded(opened));

  const run = `test_run${randomBytes(4).toString('hex')}`;
  await withConnection(server, (_db, client) => client.query(`create database ${run}`));
  if (given) opened.defer(() => dropAllOf(server, run));

  const running = opened.move();
  return { url: urlOf(server, run), [Symbol.asyncDispose]: () => running.disposeAsync() };
}

/** The run that a test runner began, or else a new one. */
export async function joinTestPostgres(): Promise<TestPostgres> {
  const url = givenUrl();
  if (url === undefined || !RUN_NAME.test(databaseNameOf(url))) return openTestPostgres();
  return { url, [Symbol.asyncDispose]: () => Promise.resolve() };
}

/** Another database on the same server. */
export function urlOf(server: string, database: string): string {
  return Object.assign(new URL(server), { pathname: `/${database}` }).href;
}

function givenUrl(): string | undefined {
  return readSettings(settings, process.env).SEAMLINE_TEST_DATABASE_URL;
}

async function startEmbedded(opened: AsyncDisposableStack): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'seamline-test-'));
  opened.defer(() => rm(folder, { recursive: true, force: true }));
  const postgres = await openEmbeddedPostgres(folder, createLogger({}));
  opened.defer(() => postgres.close());

  // Tests kill processes, never the machine, so the disk need not be waited for. The passwords are
  // long and random, so stretching them at each connection adds nothing.
  await withConnection(postgres.url, async (_db, client) => {
    const password = pg.escapeLiteral(new URL(postgres.url).password);
    await client.query(`set scram_iterations = 1; alter role current_user password ${password}`);
    for (const setting of ['fsync = off', 'full_page_writes = off', 'scram_iterations = 1']) {
      await client.query(`alter system set ${setting}`);
    }
    await client.query('select pg_reload_conf()');
  });
  return postgres.url;
}

/** Roles outlive their databases, and go last, when nothing is granted to them. */
function dropAllOf(server: string, run: string): Promise<void> {
  return withConnection(server, async (_db, client) => {
    const { rows } = await client.query<{ statement: string }>(
      `select format('drop database %I with (force)', datname) as statement
       from pg_database where starts_with(datname, $1)
       union all
       select format('drop role %I', rolname) from pg_roles where starts_with(rolname, $1)
       order by statement`,
      [run],
    );
    for (const { statement } of rows) await client.query(statement);
  });
}
