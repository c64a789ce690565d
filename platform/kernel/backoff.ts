export interface Delays {
  readonly firstDelayMs: number;
  readonly longestDelayMs: number;
}

/** Short, because work should resume soon after the thing it waits for comes back. */
export const OUTAGE_DELAYS: Delays = { firstDelayMs: 100, longestDelayMs: 3000 };

/** Doubles with each failure. The second half is random, so that failures do not retry in step. */
export function backoffMs(
  { firstDelayMs, longestDelayMs }: Delays,
  failures: number,
  random = Math.random,
): number {
  const ceiling = Math.min(longestDelayMs, firstDelayMs * 2 ** (failures - 1));
  return Math.round((ceiling * (1 + random())) / 2);
}
