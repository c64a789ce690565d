import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { Budget } from '../budget/budget.ts';
import { readWithin } from '../budget/reads.ts';
import { Overdue } from '../kernel/deadline.ts';
import type { Queries } from '../kernel/sql.ts';
import type { Logger } from '../telemetry/logger.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';
import { explainOutage, mayHaveHitFreeze } from './failures.ts';
import { queriesOver, type Send, StatementNames } from './statements.ts';

const CONNECT_TIMEOUT_MS = 15_000;
const IDLE_TIMEOUT_MS = 60_000;

/** A move freezes writes twice, so a statement that is refused more often has met no write freeze. */
const MOST_FREEZES = 2;

export interface PoolOptions {
  module: string;
  url: string;
  size: number;
  preparedStatements: boolean;
  /** For data that can move: the URL that it is at now. With `wait`, once its write freeze has ended. */
  locate?: (options: { wait: boolean }) => Promise<string>;
  telemetry: Telemetry;
  log: Logger;
}

/** One connection, held for the length of a transaction. */
export interface Session {
  readonly db: Queries;
  /** Runs a statement that MikroORM wrote, and answers as the driver does. */
  query(text: string): Promise<pg.QueryResult>;
}

/** The connections of one module's role. Every statement of the module passes through here. */
export class ConnectionPool {
  /** Runs each statement on its own, outside any transaction. */
  readonly db: Queries;

  readonly #options: PoolOptions;
  readonly #names: StatementNames | undefined;
  readonly #sessions = new WeakMap<pg.PoolClient, Session>();
  #url: string;
  #pool: pg.Pool;

  constructor(options: PoolOptions) {
    this.#options = options;
    this.#names = options.preparedStatements ? new StatementNames() : undefined;
    this.#url = options.url;
    this.#pool = openPool(options);

    this.db = queriesOver((query) => this.#send(query), this.#names);
  }

  /** `db` for one client's request, whose reads count against its budget and end with it. */
  within(budget: Budget | undefined): Queries {
    if (!budget) return this.db;

    const lanes = budget.lanesTo(this);
    return queriesOver(
      (query) => (budget.applies ? lanes.run(() => this.#send(query, budget)) : this.#send(query)),
      this.#names,
    );
  }

  get usage(): { size: number; open: number; idle: number; waiting: number } {
    const { totalCount: open, idleCount: idle, waitingCount: waiting } = this.#pool;
    return { size: this.#options.size, open, idle, waiting };
  }

  /** Commits what `work` did, or rolls it back if it throws. It runs again if it meets a write freeze. */
  transaction<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.#pastFreezes(() => this.#transact(work));
  }

  /** Sends later statements to wherever the data is now. */
  async followData(options: { wait: boolean }): Promise<void> {
    const url = await this.#options.locate?.(options);
    if (url === undefined || url === this.#url || this.#pool.ending) return;

    void endOnceServed(this.#pool);
    this.#url = url;
    this.#pool = openPool({ ...this.#options, url });
  }

  close(): Promise<void> {
    return this.#pool.end();
  }

  #send(query: pg.QueryArrayConfig, budget?: Budget): ReturnType<Send> {
    const send = (): ReturnType<Send> =>
      budget ? readWithin(budget, this.#pool, query) : this.#pool.query(query);
    return this.#pastFreezes(() => this.#observe(query.text, send));
  }

  /** A statement that a write freeze refused had no effect, so it can wait and then go where the data is. */
  async #pastFreezes<Result>(send: () => Promise<Result>): Promise<Result> {
    for (let freezes = 0; ; freezes++) {
      try {
        return await send();
      } catch (error) {
        if (freezes === MOST_FREEZES || !mayHaveHitFreeze(error)) {
          throw explainOutage(error, this.#options.module);
        }
        await this.followData({ wait: true });
      }
    }
  }

  async #transact<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    let client: pg.PoolClient | undefined;
    let broken = false;

    try {
      client = await this.#pool.connect();
      const session = this.#sessionOn(client);

      await session.query('begin');
      const result = await work(session);
      const { command } = await session.query('commit');

      // After a failed statement that `work` swallowed, COMMIT rolls back and reports no error.
      if (command !== 'COMMIT') throw new Error('A statement failed, so nothing was committed.');
      return result;
    } catch (error) {
      // Overdue work still has the connection, so nobody else may get it. Closing it rolls back.
      if (error instanceof Overdue) broken = true;
      else await client?.query('rollback').catch(() => (broken = true));
      throw error;
    } finally {
      client?.release(broken);
    }
  }

  #sessionOn(client: pg.PoolClient): Session {
    let session = this.#sessions.get(client);
    if (!session) {
      session = {
        db: queriesOver(
          (query) => this.#observe(query.text, () => client.query(query)),
          this.#names,
        ),
        query: (text) => this.#observe(text, () => client.query(text)),
      };
      this.#sessions.set(client, session);
    }
    return session;
  }

  #observe<Result>(text: string, send: () => Promise<Result>): Promise<Result> {
    const { module, telemetry } = this.#options;
    const operation = /\w+/.exec(text)?.[0] ?? 'statement';
    return telemetry.observe({ module, kind: 'sql', operation, statement: text }, send);
  }
}

function openPool({ module, url, size, log }: PoolOptions): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    max: size,
    application_name: `seamline ${module}`,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: IDLE_TIMEOUT_MS,
    keepAlive: true,
  });

  // A dropped connection fails its own statement. Unheard, its error event would end the process.
  pool.on('error', (err) => log.debug({ err }, 'An idle database connection was lost'));
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}

/** A pool that is ending never serves those who are waiting for a connection. */
async function endOnceServed(pool: pg.Pool): Promise<void> {
  while (pool.waitingCount > 0) await sleep(10);
  await pool.end();
}
