import { migrationStatus } from '#platform/database/migration-history.ts';
import { copySequences } from '#platform/database/moving/copy.ts';
import { Replication } from '#platform/database/moving/replication.ts';
import { removePublication } from '#platform/database/moving/replication-objects.ts';
import { holdingMigrationLock } from '#platform/database/provision.ts';
import { provideRole } from '#platform/database/roles.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import type { Control } from '../control.ts';
import type { MovePlan } from '../move-plan.ts';
import { settleMove } from '../settle-move.ts';
import type { Steps } from '../steps.ts';
import { planFrozenCopy, replicate } from './copying.ts';
import { connect, countOf, type Ends, type Move } from './move.ts';
import { withWritesFrozen } from './pause.ts';
import { prepareTarget } from './prepare-target.ts';

/** Moves a module's data to another database while the store runs. If any step fails, it goes back. */
export async function moveData(
  control: Control,
  plan: MovePlan,
  steps: Steps,
  stop: AbortSignal,
): Promise<void> {
  const module = plan.storage.name;
  const abandoned = new AbortController();
  const signal = AbortSignal.any([stop, abandoned.signal]);
  const abandon = (reason: Error): void => abandoned.abort(reason);

  const settle = () => settleMove(control, module);
  try {
    await copyAndSwitch({ module, plan, control, steps, signal, abandon });
  } catch (error) {
    await steps.run('Go back', settle);
    throw signal.aborted ? signal.reason : error;
  }
  await steps.run('Tidy up', settle);
}

async function copyAndSwitch(move: Move): Promise<void> {
  const { module, plan, control, steps, signal } = move;
  await steps.run('Create the tables', () => prepareTarget(move));

  await using links = new AsyncDisposableStack();
  const ends = await connect(move, links);
  const replication = links.use(
    new Replication({ ...ends, module, sourceUrl: plan.source.directUrl }),
  );
  await requireSameMigrations(move, ends);
  await removePublication(ends.source, module);

  const obstacle = plan.obstacle ?? (await replication.prepare(plan.tables));
  const copyRest = obstacle
    ? planFrozenCopy(move, ends, obstacle)
    : await replicate(move, ends, replication);

  await withWritesFrozen(move, 'Pause: finish, verify and switch', ends, async () => {
    const rows = await copyRest();
    await requireSameMigrations(move, ends);
    await copySequences(ends.source, ends.target, module);
    await holdingMigrationLock(ends.target.db, () =>
      provideRole(ends.target.client, plan.target, module),
    );

    signal.throwIfAborted();
    await control.record(module, {
      database: plan.destination.location,
      move: { other: control.placementOf(module).database },
    });
    return countOf(rows);
  });
}

async function requireSameMigrations(
  { module, plan }: Move,
  { source, target }: Ends,
): Promise<void> {
  const ours = await migrationStatus(source.db, plan.storage);
  const theirs = await migrationStatus(target.db, plan.storage);

  const unknown = ours.applied.filter((name) => !theirs.applied.includes(name));
  if (unknown.length === 0 && ours.pending.length === 0) return;
  throw new OperatorError(
    `The tables of ${module} are those of another release. Run this command from that one.`,
  );
}
