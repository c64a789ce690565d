import { freezeWrites } from '#platform/database/moving/write-freeze.ts';
import { holdingMigrationLock } from '#platform/database/provision.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import type { Ends, Move } from './move.ts';

/** Calls wait this much longer than the write freeze may last, so that they outlast it. */
const LIFTING_MS = 10_000;

/** The pause is recorded first, so that a call that meets the write freeze knows to wait. `work` ends it. */
export function withWritesFrozen(
  move: Move,
  title: string,
  { source }: Ends,
  work: () => Promise<unknown>,
): Promise<void> {
  const { module, plan, control, steps } = move;
  const limitMs = plan.maxPauseSeconds * 1000;
  const overrun = new OperatorError(
    `The pause reached --max-pause (${plan.maxPauseSeconds} s), so the data stays where it was.`,
  );

  return holdingMigrationLock(source.db, () =>
    steps.run(title, async () => {
      const pausedUntil = Date.now() + limitMs + LIFTING_MS;
      await control.record(module, { move: { other: plan.destination.location, pausedUntil } });

      const limit = setTimeout(() => move.abandon(overrun), limitMs);
      try {
        await freezeWrites(source, plan.source, module);
        return await work();
      } finally {
        clearTimeout(limit);
      }
    }),
  );
}
