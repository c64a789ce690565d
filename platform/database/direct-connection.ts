import pg from 'pg';
import { messageOf, OperatorError } from '../kernel/errors.ts';
import type { Queries } from '../kernel/sql.ts';
import { queriesOver } from './statements.ts';

const CONNECT_TIMEOUT_MS = 10_000;

/** A connection outside the pools, for what needs a session: migrations, locks and LISTEN. */
export async function connectDirectly(url: string): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString: url,
    application_name: 'seamline',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
  });
  // A dropped connection fails its own statement. Unheard, its error event would end the process.
  client.on('error', () => undefined);

  try {
    await client.connect();
    return client;
  } catch (cause) {
    const { host, pathname } = new URL(url);
    const problem = `Cannot connect to PostgreSQL at ${host}${pathname}: ${messageOf(cause)}`;
    throw new OperatorError(problem, { cause });
  }
}

export async function withConnection<Result>(
  url: string,
  work: (db: Queries, client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connectDirectly(url);
  try {
    return await work(
      queriesOver((query) => client.query(query)),
      client,
    );
  } finally {
    await client.end();
  }
}
