import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { messageOf, OperatorError } from '../../kernel/errors.ts';
import type { Logger } from '../../telemetry/logger.ts';
import { connectDirectly } from '../direct-connection.ts';
import { Cluster } from './cluster.ts';

const DATABASE = 'seamline';
const IN_USE_LOCK = `hashtext('seamline.embedded.in-use')`;
const CREATE_LOCK = `hashtext('seamline.embedded.create')`;
const START_ATTEMPTS = 20;
const START_PAUSE_MS = 250;

export interface EmbeddedPostgres {
  /** The owner's URL for the store's database. */
  readonly url: string;
  /** Stops the server, unless another process still uses it. */
  close(): Promise<void>;
}

/**
 * Joins the PostgreSQL in a data directory, creating and starting it if need be.
 *
 * No process owns the server. Each one that uses it holds a shared lock, and the last to leave
 * stops it. So commands and replicas share it, and one that a `kill -9` orphaned is taken over.
 */
export async function openEmbeddedPostgres(
  dataDirectory: string,
  log: Logger,
): Promise<EmbeddedPostgres> {
  const cluster = new Cluster(join(dataDirectory, 'postgres'));
  let closing = false;
  let membership = enter();

  async function enter(): Promise<pg.Client> {
    const client = await connectOrStart(cluster);
    client.once('end', () => {
      if (closing) return;
      log.warn('Embedded PostgreSQL went away; starting it again');
      membership = enter();
      membership.catch((err: unknown) => log.error({ err }, 'Embedded PostgreSQL did not start'));
    });
    return client;
  }

  await createDatabase(await membership);

  return {
    url: await cluster.urlOf(DATABASE),
    async close() {
      closing = true;
      const client = await membership;
      try {
        if (await isLastToLeave(client)) await cluster.stop();
      } finally {
        await client.end();
      }
    },
  };
}

/** Another process may be creating, starting or stopping the server, so a failure is tried again. */
async function connectOrStart(cluster: Cluster): Promise<pg.Client> {
  let failure: unknown;

  for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
    try {
      const client = await connectDirectly(await cluster.urlOf('postgres'));
      await client.query(`select pg_advisory_lock_shared(${IN_USE_LOCK})`);
      return client;
    } catch (error) {
      failure = error;
    }

    try {
      await cluster.start();
    } catch (error) {
      if (error instanceof OperatorError) throw error;
      failure = error;
      await sleep(START_PAUSE_MS);
    }
  }

  const log = await cluster.recentLog();
  throw new OperatorError(
    `Embedded PostgreSQL did not start in SEAMLINE_DATA_DIR: ${messageOf(failure)}\n${log}`,
  );
}

async function createDatabase(client: pg.Client): Promise<void> {
  await client.query(`select pg_advisory_lock(${CREATE_LOCK})`);
  const existing = await client.query('select from pg_database where datname = $1', [DATABASE]);
  if (existing.rowCount === 0) await client.query(`create database ${DATABASE}`);
  await client.query(`select pg_advisory_unlock(${CREATE_LOCK})`);
}

async function isLastToLeave(client: pg.Client): Promise<boolean> {
  await client.query(`select pg_advisory_unlock_shared(${IN_USE_LOCK})`);
  const alone = await client.query(`select where pg_try_advisory_lock(${IN_USE_LOCK})`);
  return alone.rowCount === 1;
}
