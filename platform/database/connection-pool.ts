import pg from 'pg';
import type { Logger } from '../telemetry/logger.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';
import { explainOutage } from './failures.ts';
import type { Queries } from './sql.ts';
import { queriesOver, StatementNames } from './statements.ts';

const CONNECT_TIMEOUT_MS = 15_000;
const IDLE_TIMEOUT_MS = 60_000;

export interface PoolOptions {
  module: string;
  url: string;
  size: number;
  preparedStatements: boolean;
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
  readonly #pool: pg.Pool;
  readonly #names: StatementNames | undefined;
  readonly #sessions = new WeakMap<pg.PoolClient, Session>();

  constructor(options: PoolOptions) {
    const { module, url, size, log } = options;
    this.#options = options;
    this.#names = options.preparedStatements ? new StatementNames() : undefined;
    this.#pool = new pg.Pool({
      connectionString: url,
      max: size,
      application_name: `seamline ${module}`,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      idleTimeoutMillis: IDLE_TIMEOUT_MS,
      keepAlive: true,
    });

    // A dropped connection fails its own statement. Unheard, its error event would end the process.
    this.#pool.on('error', (err) => log.debug({ err }, 'An idle database connection was lost'));
    this.#pool.on('connect', (client) => client.on('error', () => undefined));

    this.db = queriesOver(async (query) => {
      try {
        return await this.#observe(query.text, () => this.#pool.query(query));
      } catch (error) {
        throw explainOutage(error, module);
      }
    }, this.#names);
  }

  get usage(): { size: number; open: number; idle: number; waiting: number } {
    const { totalCount: open, idleCount: idle, waitingCount: waiting } = this.#pool;
    return { size: this.#options.size, open, idle, waiting };
  }

  /** Commits what `work` did, or rolls it back if it throws. */
  async transaction<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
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
      await client?.query('rollback').catch(() => (broken = true));
      throw explainOutage(error, this.#options.module);
    } finally {
      client?.release(broken);
    }
  }

  close(): Promise<void> {
    return this.#pool.end();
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
    return telemetry.observe({ module, kind: 'sql', operation }, send);
  }
}
