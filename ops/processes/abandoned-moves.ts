import { coalesce } from '#platform/kernel/coalesce.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';

const CHECK_EVERY_MS = 2000;

/**
 * A command that is killed while it moves data can leave writes frozen and a replication slot open.
 * So while a move is on record, the monolith looks whether its command is still there.
 */
export function watchForAbandonedMoves({ topology, environment, log }: Runtime): AsyncDisposable {
  let watching = true;

  const check = coalesce(async () => {
    const { placements } = topology.current;
    const moving = Object.keys(placements).filter((module) => placements[module]?.move);
    if (!watching || moving.length === 0) return;

    try {
      const { settleAbandonedMoves } = await import('../extraction/settle-move.ts');
      if (await settleAbandonedMoves(environment, moving)) {
        log.warn({ modules: moving }, 'A move of data was abandoned, and has been settled');
      }
    } catch (err) {
      log.warn({ err }, 'Cannot settle a move of data. Run its command again.');
    }
  });

  const timer = setInterval(() => void check(), CHECK_EVERY_MS).unref();
  return {
    [Symbol.asyncDispose]() {
      watching = false;
      clearInterval(timer);
      return check();
    },
  };
}
