import { setTimeout as sleep } from 'node:timers/promises';
import { type EntityManager, type EntitySchema, MikroORM } from '@mikro-orm/postgresql';
import { Kysely, PostgresDialect, type PostgresPoolClient } from 'kysely';
import type { Queries } from '../kernel/sql.ts';
import { ConnectionPool, type PoolOptions, type Session } from './connection-pool.ts';
import { lostToAnotherTransaction } from './failures.ts';
import { Replica } from './replica/replica.ts';

const DEADLOCK_ATTEMPTS = 5;
const DEADLOCK_PAUSE_MS = 20;

/** Entities and plain SQL, in one database transaction. */
export interface Transaction {
  readonly em: EntityManager;
  readonly db: Queries;
}

/** One module's way to its schema: its own role, pool and MikroORM instance. */
export class ModuleDatabase {
  readonly pool: ConnectionPool;
  readonly replica: Replica | undefined;

  readonly #orm: MikroORM;
  readonly #ormContexts = new WeakMap<Session, Kysely<unknown>>();

  constructor(entities: readonly EntitySchema[], options: PoolOptions, replicaUrl?: string) {
    this.pool = new ConnectionPool(options);
    this.replica = replicaUrl ? new Replica(replicaUrl, this.pool.db, options) : undefined;
    this.#orm = new MikroORM({
      dbName: options.module,
      schema: options.module,
      entities: [...entities],
      discovery: { warnWhenNoEntities: false },
      ensureDatabase: false,
      driverOptions: dialectOver(() => {
        throw new Error('Entities can be used only inside a unit of work.');
      }),
    });
  }

  /** Runs `work` in a transaction, and again from the start if it loses a deadlock. */
  async transaction<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.pool.transaction((session) => work(this.#transactionOn(session)));
      } catch (error) {
        if (attempt === DEADLOCK_ATTEMPTS || !lostToAnotherTransaction(error)) throw error;
        await sleep(Math.random() * DEADLOCK_PAUSE_MS * attempt);
      }
    }
  }

  async close(): Promise<void> {
    await this.#orm.close();
    await Promise.all([this.pool.close(), this.replica?.pool.close()]);
  }

  /** MikroORM joins our transaction instead of opening one, so that prepared SQL can share it. */
  #transactionOn(session: Session): Transaction {
    let context = this.#ormContexts.get(session);
    if (!context) {
      context = new Kysely({ dialect: dialectOver((text) => session.query(text)) });
      this.#ormContexts.set(session, context);
    }

    const em = this.#orm.em.fork({ disableContextResolution: true });
    em.setTransactionContext(context);
    return { em, db: session.db };
  }
}

function dialectOver(query: Session['query']): PostgresDialect {
  const client = { query, release: () => undefined } as unknown as PostgresPoolClient;
  return new PostgresDialect({
    pool: { connect: () => Promise.resolve(client), end: () => Promise.resolve(), options: {} },
  });
}
