import { compareTables, holdSnapshot } from '#platform/database/moving/checksums.ts';
import { copyTables } from '#platform/database/moving/copy.ts';
import type { Replication } from '#platform/database/moving/replication.ts';
import { unfreezeWrites } from '#platform/database/moving/write-freeze.ts';
import { frozenCopyNotice } from '../move-plan.ts';
import { connect, countOf, type Ends, type Move } from './move.ts';
import { withWritesFrozen } from './pause.ts';

/** What is left for the last pause. Returns the number of rows that it found alike. */
type CopyRest = () => Promise<number>;

/** Without replication, everything is copied in the last pause. */
export function planFrozenCopy(
  { module, plan, steps }: Move,
  { source, target }: Ends,
  obstacle: string,
): CopyRest {
  steps.say(frozenCopyNotice(plan, obstacle));

  return async () => {
    await copyTables(source, target, module, plan.tables);
    return compareTables({ link: source }, { link: target }, plan.tables);
  };
}

/**
 * A checksum of every row takes too long for a pause. So a first, brief write freeze only takes a snapshot
 * of each side, and those are compared at leisure. The last write freeze counts every row again, and sums
 * those written since.
 */
export async function replicate(
  move: Move,
  ends: Ends,
  replication: Replication,
): Promise<CopyRest> {
  const { module, plan, control, steps } = move;
  const { tables } = plan;
  await steps.run('Copy while the store runs', async () => {
    const rows = await replication.copy(tables);
    await replication.closeIn();
    return countOf(rows);
  });

  await using links = new AsyncDisposableStack();
  const held = await connect(move, links);
  let since: string[] = [];

  await withWritesFrozen(move, 'Pause: take a snapshot of both', ends, async () => {
    await replication.catchUp();
    since = await Promise.all([held.source, held.target].map(holdSnapshot));
    await unfreezeWrites(ends.source, plan.source, module);
    await control.record(module, { move: { other: plan.destination.location } });
  });
  await steps.run('Verify counts and checksums', async () => {
    const rows = await compareTables({ link: held.source }, { link: held.target }, tables);
    await replication.closeIn();
    return countOf(rows);
  });

  return async () => {
    await replication.catchUp();
    const source = { link: ends.source, since: since[0] };
    return compareTables(source, { link: ends.target, since: since[1] }, tables);
  };
}
