import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import type { Queries } from '../../kernel/sql.ts';
import { connectDirectly } from '../direct-connection.ts';
import { queriesOver } from '../statements.ts';

const POLL_MS = 5;
const SLOWEST_POLL_MS = 100;

/** Two servers must write the same value as the same text, and no limit may cut a long copy short. */
const SESSION_SETTINGS = `
  set timezone = 'UTC'; set datestyle = 'ISO, YMD'; set intervalstyle = 'postgres';
  set extra_float_digits = 3; set bytea_output = 'hex';
  set statement_timeout = 0; set idle_in_transaction_session_timeout = 0;
`;

/** An owner's connection to one end of a move. */
export interface Link extends AsyncDisposable {
  readonly client: pg.Client;
  readonly db: Queries;
}

/** When `signal` aborts, the connection is cut, which fails whatever it is doing. */
export async function openLink(url: string, signal?: AbortSignal): Promise<Link> {
  signal?.throwIfAborted();
  const client = await connectDirectly(url);
  const cut = (): void => void client.connection.stream.destroy();
  signal?.addEventListener('abort', cut);

  await client.query(SESSION_SETTINGS);
  // The server then drops a cut connection's locks at once. Not every platform has this setting.
  await client.query('set client_connection_check_interval = 250').catch(() => undefined);

  return {
    client,
    db: queriesOver((query) => client.query(query)),
    async [Symbol.asyncDispose]() {
      signal?.removeEventListener('abort', cut);
      await client.end();
    },
  };
}

/** Asks until `isDone`: often at first, since calls may be waiting. */
export async function pollUntil(isDone: () => Promise<boolean>): Promise<void> {
  const began = performance.now();
  while (!(await isDone())) {
    await sleep(Math.min(SLOWEST_POLL_MS, POLL_MS + (performance.now() - began) / 20));
  }
}
