import type pg from 'pg';
import type { Budget } from './budget.ts';

/** A stopped request waits for a result of up to this size, which costs less than a new connection. */
const SMALL_RESULT_BYTES = 1_000_000;

type Result = pg.QueryArrayResult<unknown[]>;

/**
 * Counts a statement's result as it arrives. Past the budget it closes the connection, which is the
 * one way to make the server stop sending and to keep the rest out of memory.
 */
export async function readWithin(
  budget: Budget,
  pool: pg.Pool,
  query: pg.QueryArrayConfig,
): Promise<Result> {
  budget.requireRunning();
  const client = await pool.connect();
  const { stream } = client.connection;
  const outcome = Promise.withResolvers<Result>();
  let bytes = 0;
  let isSound = true;

  function count({ length }: Buffer): void {
    bytes += length;
    budget.noteRead(length);
    if (bytes <= SMALL_RESULT_BYTES) return;
    if (budget.stoppedBy) return outcome.reject(budget.stoppedBy);

    // Node would otherwise read, and the driver parse, megabytes in one turn.
    stream.pause();
    setImmediate(() => stream.resume());
  }

  stream.on('data', count);
  try {
    budget.requireRunning();
    isSound = false;
    client.query<unknown[]>(query).then(outcome.resolve, outcome.reject);
    const result = await outcome.promise;
    isSound = true;
    return result;
  } finally {
    stream.off('data', count);
    client.release(!isSound);
  }
}
