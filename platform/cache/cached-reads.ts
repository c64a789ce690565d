import { hash } from 'node:crypto';
import type { Budget } from '../budget/budget.ts';
import type { Queries, Sql } from '../kernel/sql.ts';
import type { Redis } from '../redis/redis.ts';
import { readGeneration } from './generation.ts';
import { textOf, valueOf } from './row-text.ts';

/** This only frees memory. An entry is out of reach from the moment that it is out of date. */
const LIFE_MS = 5 * 60_000;
const MAX_ENTRY_LENGTH = 256 * 1024;

/**
 * Reads a module's schema through Redis. Each key holds the generation that was current before the
 * rows were read, so a slow reader stores its old rows where no later reader looks.
 */
export class CachedReads implements Queries {
  readonly #module: string;
  readonly #db: Queries;
  readonly #redis: Redis;
  readonly #budget: Budget | undefined;
  #generation: Promise<string | undefined> | undefined;

  constructor(module: string, db: Queries, redis: Redis, budget?: Budget) {
    this.#module = module;
    this.#db = db;
    this.#redis = redis;
    this.#budget = budget;
  }

  async rows<Row>(statement: Sql): Promise<Row[]> {
    const key = this.#redis.isUp ? await this.#keyOf(statement) : undefined;
    if (key === undefined) return this.#db.rows(statement);

    const cached = await this.#redis.get(key);
    if (cached !== undefined) {
      if (this.#budget?.applies) this.#budget.requireRead(cached.length);
      return valueOf(cached) as Row[];
    }

    const rows = await this.#db.rows<Row>(statement);
    const entry = textOf(rows);
    if (entry.length <= MAX_ENTRY_LENGTH) this.#redis.set(key, entry, LIFE_MS);
    return rows;
  }

  async first<Row>(statement: Sql): Promise<Row | undefined> {
    return (await this.rows<Row>(statement))[0];
  }

  run(): Promise<number> {
    return Promise.reject(new Error('Cached reads cannot write. Use a unit of work.'));
  }

  /** Made from the statement itself, so that two releases never mistake each other's rows. */
  async #keyOf({ text, values }: Sql): Promise<string | undefined> {
    const generation = await (this.#generation ??= readGeneration(this.#db, this.#module));
    const digest = hash('sha256', textOf([text, values]), 'base64url');
    return generation && `cache:${this.#module}:${generation}:${digest}`;
  }
}
