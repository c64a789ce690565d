import { RateLimiterMemory } from 'rate-limiter-flexible';
import type { Redis } from '../redis/redis.ts';

export interface Count {
  readonly uses: number;
  readonly remainingMs: number;
}

/**
 * Counts by key, in fixed windows that start with a key's first use. Processes share their counts
 * through Redis. Without it, or while it is down, each counts for itself.
 */
export class Counter {
  // Keys have limits and windows of their own, so the library only counts.
  readonly #own = new RateLimiterMemory({ points: 1, duration: 1 });
  readonly #redis: Redis | undefined;

  constructor(redis: Redis | undefined) {
    this.#redis = redis;
  }

  /** Negative `uses` are taken back, down to none. */
  async add(key: string, uses: number, windowMs: number): Promise<Count> {
    // Counted here in any case, so that an outage gives nobody a fresh allowance.
    const own = await this.#own.penalty(key, uses, { customDuration: windowMs / 1000 });
    if (own.consumedPoints <= 0) await this.#own.delete(key);

    const shared = this.#redis && (await this.#redis.count(`rate:${key}`, uses, windowMs));
    return shared && shared[0] >= own.consumedPoints
      ? { uses: shared[0], remainingMs: shared[1] }
      : { uses: own.consumedPoints, remainingMs: own.msBeforeNext };
  }
}
