import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats `check` until it stops throwing, and returns its result. Out of time, it throws the last error. */
export async function eventually<Result>(
  check: () => Result | Promise<Result>,
  { timeoutMs = 60_000 }: { timeoutMs?: number } = {},
): Promise<Result> {
  const deadline = Date.now() + timeoutMs;

  for (let pauseMs = 10; ; pauseMs = Math.min(pauseMs * 1.5, 250)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(pauseMs);
  }
}
