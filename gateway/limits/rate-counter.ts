import { RateLimiterMemory } from 'rate-limiter-flexible';

/** Counts by key, in windows of a minute that start with a key's first use. */
export interface RateCounter {
  add(key: string, uses: number): Promise<{ consumedPoints: number; msBeforeNext: number }>;
}

/** Each process counts for itself. */
export function countInMemory(): RateCounter {
  // Keys have limits of their own, so the library only counts, and `points` plays no part.
  const counts = new RateLimiterMemory({ points: 1, duration: 60 });
  return { add: (key, uses) => counts.penalty(key, uses) };
}
