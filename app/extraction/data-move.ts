import { migrationStatus } from '#platform/database/migration-history.ts';
import { compareTables, holdSnapshot } from '#platform/database/moving/checksums.ts';
import { copySequences, copyTables } from '#platform/database/moving/copy.ts';
import { liftFence, raiseFence } from '#platform/database/moving/fence.ts';
import { leaveForwarding } from '#platform/database/moving/forwarding.ts';
import { admitRole, prepareLanding, provideDatabase } from '#platform/database/moving/landing.ts';
import { type Link, openLink } from '#platform/database/moving/link.ts';
import { Replication } from '#platform/database/moving/replication.ts';
import { removePublication } from '#platform/database/moving/replication-objects.ts';
import { holdingMigrationLock } from '#platform/database/provision.ts';
import { provideRole } from '#platform/database/roles.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import type { Control } from './control.ts';
import { fencedCopyNotice, type MovePlan } from './move-plan.ts';
import { settleMove } from './settle-move.ts';
import type { Steps } from './steps.ts';

/** Calls wait this much longer than the fence may stand, so that they outlast its lifting. */
const LIFTING_MS = 10_000;

interface Ends {
  readonly source: Link;
  readonly target: Link;
}

/** Moves a module's data to another database while the store runs. If any step fails, it goes back. */
export class DataMove {
  readonly #control: Control;
  readonly #plan: MovePlan;
  readonly #steps: Steps;
  readonly #module: string;
  readonly #overrun = new AbortController();
  readonly #signal: AbortSignal;

  constructor(control: Control, plan: MovePlan, steps: Steps, stop: AbortSignal) {
    this.#control = control;
    this.#plan = plan;
    this.#steps = steps;
    this.#module = plan.storage.name;
    this.#signal = AbortSignal.any([stop, this.#overrun.signal]);
  }

  async run(): Promise<void> {
    const settle = () => settleMove(this.#control, this.#module);
    try {
      await this.#move();
    } catch (error) {
      await this.#steps.run('Go back', settle);
      throw this.#signal.aborted ? this.#signal.reason : error;
    }
    await this.#steps.run('Tidy up', settle);
  }

  async #move(): Promise<void> {
    const { source, target, tables } = this.#plan;
    await this.#steps.run('Create the tables', () => this.#prepareTarget());

    await using links = new AsyncDisposableStack();
    const ends = await this.#connect(links);
    const replication = links.use(
      new Replication({ ...ends, module: this.#module, sourceUrl: source.directUrl }),
    );
    await this.#requireSameMigrations(ends);
    await removePublication(ends.source, this.#module);

    const obstacle = this.#plan.obstacle ?? (await replication.prepare(tables));
    const copyRest = obstacle
      ? this.#planFencedCopy(ends, obstacle)
      : await this.#replicate(ends, replication);

    await this.#behindFence('Pause: finish, verify and switch', ends, async () => {
      const rows = await copyRest();
      await this.#requireSameMigrations(ends);
      await copySequences(ends.source, ends.target, this.#module);
      await holdingMigrationLock(ends.target.db, () =>
        provideRole(ends.target.client, target, this.#module),
      );

      this.#signal.throwIfAborted();
      await this.#control.record(this.#module, {
        database: this.#plan.destination.location,
        move: { other: this.#control.placementOf(this.#module).database },
      });
      return countOf(rows);
    });
  }

  async #prepareTarget(): Promise<string | undefined> {
    const { storage, destination, home, target, newDatabase } = this.#plan;
    if (newDatabase) {
      await using server = await openLink(home.directUrl, this.#signal);
      await provideDatabase(server, newDatabase);
    }

    const { directUrl: roleUrl } = await admitRole(target, this.#module);
    const { location, ownerUrl } = destination;
    if (location)
      await leaveForwarding(home, { module: this.#module, location, ownerUrl, roleUrl });

    await this.#control.record(this.#module, { move: { other: location } });
    await using link = await openLink(target.directUrl, this.#signal);
    const keptAs = await prepareLanding(link, target, storage);
    return keptAs && `the earlier copy is kept as ${keptAs}`;
  }

  #planFencedCopy({ source, target }: Ends, obstacle: string): () => Promise<number> {
    const { tables } = this.#plan;
    this.#steps.say(fencedCopyNotice(this.#plan, obstacle));

    return async () => {
      await copyTables(source, target, this.#module, tables);
      return compareTables({ link: source }, { link: target }, tables);
    };
  }

  /**
   * A checksum of every row takes too long for a pause. So a first, brief fence only takes a snapshot
   * of each side, and those are compared at leisure. The last fence counts every row again, and sums
   * those written since. Returns that last part.
   */
  async #replicate(ends: Ends, replication: Replication): Promise<() => Promise<number>> {
    const { tables, source: address, destination } = this.#plan;
    await this.#steps.run('Copy while the store runs', async () => {
      const rows = await replication.copy(tables);
      await replication.closeIn();
      return countOf(rows);
    });

    await using links = new AsyncDisposableStack();
    const held = await this.#connect(links);
    let since: string[] = [];

    await this.#behindFence('Pause: take a snapshot of both', ends, async () => {
      await replication.catchUp();
      since = await Promise.all([held.source, held.target].map(holdSnapshot));
      await liftFence(ends.source, address, this.#module);
      await this.#control.record(this.#module, { move: { other: destination.location } });
    });
    await this.#steps.run('Verify counts and checksums', async () => {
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

  /** The pause is recorded first, so that a call that meets the fence knows to wait. `work` ends it. */
  #behindFence(title: string, { source }: Ends, work: () => Promise<unknown>): Promise<void> {
    const { maxPauseSeconds, source: address, destination } = this.#plan;
    const limitMs = maxPauseSeconds * 1000;
    const overrun = new OperatorError(
      `The pause reached --max-pause (${maxPauseSeconds} s), so the data stays where it was.`,
    );

    return holdingMigrationLock(source.db, () =>
      this.#steps.run(title, async () => {
        const pausedUntil = Date.now() + limitMs + LIFTING_MS;
        const move = { other: destination.location, pausedUntil };
        await this.#control.record(this.#module, { move });

        const limit = setTimeout(() => this.#overrun.abort(overrun), limitMs);
        try {
          await raiseFence(source, address, this.#module);
          return await work();
        } finally {
          clearTimeout(limit);
        }
      }),
    );
  }

  async #connect(links: AsyncDisposableStack): Promise<Ends> {
    return {
      source: links.use(await openLink(this.#plan.source.directUrl, this.#signal)),
      target: links.use(await openLink(this.#plan.target.directUrl, this.#signal)),
    };
  }

  async #requireSameMigrations({ source, target }: Ends): Promise<void> {
    const ours = await migrationStatus(source.db, this.#plan.storage);
    const theirs = await migrationStatus(target.db, this.#plan.storage);

    const unknown = ours.applied.filter((name) => !theirs.applied.includes(name));
    if (unknown.length === 0 && ours.pending.length === 0) return;
    throw new OperatorError(
      `The tables of ${this.#module} are those of another release. Run this command from that one.`,
    );
  }
}

function countOf(rows: number): string {
  return `${rows.toLocaleString('en')} rows`;
}
