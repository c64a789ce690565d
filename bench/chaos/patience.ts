import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '#platform/kernel/errors.ts';

/** Whatever takes longer than this hangs. */
export const HANG_MS = 240_000;

/** Tries `attempt` until it stops throwing. */
export async function keepTrying<Result>(
  what: string,
  attempt: () => Promise<Result>,
): Promise<Result> {
  const giveUpAt = Date.now() + HANG_MS;

  for (let pauseMs = 100; ; pauseMs = Math.min(pauseMs * 2, 1000)) {
    try {
      return await attempt();
    } catch (cause) {
      if (Date.now() > giveUpAt) throw new Error(`${what} hangs: ${messageOf(cause)}`, { cause });
    }
    await sleep(pauseMs);
  }
}
