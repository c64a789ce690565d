import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withConnection } from '#platform/database/direct-connection.ts';
import { openEmbeddedPostgres } from '#platform/database/embedded/embedded-postgres.ts';
import { createLogger } from '#platform/telemetry/logger.ts';

/** A scratch folder, and one PostgreSQL for every side of a run. Each commit waits for the disk. */
export interface Workbench extends AsyncDisposable {
  readonly folder: string;
  /** Returns the new database's URL. */
  createDatabase(): Promise<string>;
}

export async function openWorkbench(): Promise<Workbench> {
  const folder = await mkdtemp(join(tmpdir(), 'seamline-bench-'));
  const postgres = await openEmbeddedPostgres(folder, createLogger({}));
  let databases = 0;

  return {
    folder,
    async createDatabase() {
      const name = `bench_${++databases}`;
      await runSql(postgres.url, `create database ${name}`);
      return Object.assign(new URL(postgres.url), { pathname: `/${name}` }).href;
    },
    async [Symbol.asyncDispose]() {
      await postgres.close();
      await rm(folder, { recursive: true });
    },
  };
}

export function runSql<Row>(url: string, text: string): Promise<Row[]> {
  return withConnection(url, async (_db, client) => (await client.query(text)).rows as Row[]);
}
