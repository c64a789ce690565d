import type { Duplex } from 'node:stream';
import type pg from 'pg';
import type { Budget } from './budget.ts';

/** A stopped request waits for a result of up to this size, which costs less than a new connection. */
const SMALL_RESULT_BYTES = 1_000_000;

type Result = pg.QueryArrayResult<unknown[]>;

/** Hears what arrives on a connection. It stays attached, since a listener for each statement is slow. */
interface Tap {
  onBytes: ((bytes: number) => void) | undefined;
}

const taps = new WeakMap<Duplex, Tap>();

/**
 * Counts a statement's result as it arrives. Past the budget it closes the connection, which is the
 * one way to make the server stop sending and to keep the rest out of memory.
 */
export function readWithin(
  budget: Budget,
  pool: pg.Pool,
  query: pg.QueryArrayConfig,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    budget.requireRunning();

    pool.connect((failure, client) => {
      if (!client) return reject(failure ?? new Error('Expected a connection.'));
      if (budget.stoppedBy) {
        client.release();
        return reject(budget.stoppedBy);
      }

      read(budget, client, query, (error, result) => {
        client.release(error);
        if (error) reject(error);
        else resolve(result as Result);
      });
    });
  });
}

/** Calls `done` once. */
function read(
  budget: Budget,
  client: pg.PoolClient,
  query: pg.QueryArrayConfig,
  done: (error: Error | undefined, result?: Result) => void,
): void {
  const { stream } = client.connection;
  const tap = tapOn(stream);
  let bytes = 0;

  function finish(error: Error | undefined, result?: Result): void {
    if (tap.onBytes !== count) return;
    tap.onBytes = undefined;
    done(error, result);
  }

  function count(length: number): void {
    bytes += length;
    budget.noteRead(length);
    if (bytes <= SMALL_RESULT_BYTES) return;
    if (budget.stoppedBy) return finish(budget.stoppedBy);

    // Node would otherwise read, and the driver parse, megabytes in one turn.
    stream.pause();
    setImmediate(() => stream.resume());
  }

  tap.onBytes = count;
  client.query(query, finish);
}

function tapOn(stream: Duplex): Tap {
  const known = taps.get(stream);
  if (known) return known;

  const tap: Tap = { onBytes: undefined };
  // Before the driver, which ends a statement with its last piece.
  stream.prependListener('data', ({ length }: Buffer) => tap.onBytes?.(length));
  taps.set(stream, tap);
  return tap;
}
