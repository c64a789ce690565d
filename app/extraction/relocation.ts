import { isDeepStrictEqual } from 'node:util';
import { pollUntil } from '#platform/database/moving/link.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import { type ModuleDescription, storageOf } from '#platform/modules/description.ts';
import { listProcesses } from '#platform/topology/processes.ts';
import { processesOf } from '#platform/topology/routes.ts';
import type { Runner } from '#platform/topology/topology.ts';
import { checkTarget } from './check-target.ts';
import type { Control } from './control.ts';
import { DataMove } from './data-move.ts';
import { type Destination, nameOfLocation } from './destination.ts';
import { fencedCopyNotice, type MoveOptions, type MovePlan, planMove } from './move-plan.ts';
import { settleMove } from './settle-move.ts';
import type { Steps } from './steps.ts';

/** Where a module should be. What is left out stays as it is. */
export interface Wish {
  readonly module: ModuleDescription;
  readonly runner?: Runner;
  readonly destination?: Destination;
}

export interface RelocationOptions extends MoveOptions {
  readonly dryRun: boolean;
  /** Skips the inspection of the module's readiness. */
  readonly force: boolean;
  readonly steps: Steps;
  readonly signal: AbortSignal;
}

/**
 * Brings one module from wherever it is to where it is wished. Every step starts from the record,
 * so after a stop the same command finishes and the opposite one goes back.
 */
export class Relocation {
  readonly #control: Control;
  readonly #options: RelocationOptions;
  readonly #module: ModuleDescription;
  readonly #from: Runner;
  readonly #to: Runner;
  readonly #destination: Destination | undefined;

  constructor(control: Control, { module, runner, destination }: Wish, options: RelocationOptions) {
    const now = control.placementOf(module.name);
    this.#control = control;
    this.#options = options;
    this.#module = module;
    this.#from = now.runner;
    this.#to = runner ?? now.runner;
    this.#destination = destination?.location === now.database ? undefined : destination;
  }

  get isNeeded(): boolean {
    const { standby, move } = this.#control.placementOf(this.#module.name);
    return this.#switches || Boolean(this.#destination ?? standby ?? move);
  }

  async run(): Promise<void> {
    const { steps, dryRun, force } = this.#options;
    const { name } = this.#module;

    if (this.#control.placementOf(name).move) {
      await this.#change('Settle an unfinished move', () => settleMove(this.#control, name));
    }
    if (this.#switches && this.#from === 'monolith' && !force) {
      await steps.run('Inspect its readiness', () => this.#inspect());
    }
    const plan = await this.#planMove();

    try {
      if (this.#switches) await this.#prepareTarget();
      if (plan) await this.#moveData(plan);
      if (this.#switches) this.#options.signal.throwIfAborted();
    } catch (error) {
      if (!dryRun) await this.#control.record(name, { standby: undefined }).catch(() => undefined);
      throw error;
    }

    if (this.#switches)
      await this.#change('Switch calls and background work', () => this.#switch());
    if (this.#control.placementOf(name).standby || (dryRun && this.#switches)) {
      await this.#change('Drain the old host', () => this.#drain());
    }
  }

  get #switches(): boolean {
    return !isDeepStrictEqual(this.#from, this.#to);
  }

  async #inspect(): Promise<string> {
    const { readinessOf } = await import('../inspect/readiness.ts');
    const { score, blockers } = await readinessOf(this.#module.name, this.#control.environment);
    if (blockers.length === 0) return `${score} out of 100`;

    const heading = `${this.#module.name} is not ready to leave. Fix these, or pass --force:`;
    throw new OperatorError([heading, ...blockers.map((each) => `- ${each}`)].join('\n'));
  }

  async #planMove(): Promise<MovePlan | undefined> {
    if (!this.#destination) return undefined;

    const storage = storageOf(this.#module);
    const plan = await planMove(this.#control, storage, this.#destination, this.#options);
    // A pause that is too long is refused before anything has been started.
    if (plan.obstacle) fencedCopyNotice(plan, plan.obstacle);
    return plan;
  }

  async #prepareTarget(): Promise<void> {
    const { steps, dryRun, signal } = this.#options;
    const to = this.#to;

    if (typeof to === 'string') {
      const title = to === 'monolith' ? 'Open it in the monolith' : 'Start a supervised process';
      await this.#change(title, async () => {
        await this.#control.record(this.#module.name, { standby: to });
        await this.#control.followed(signal);
      });
    }

    const check = 'Check health, schema and contracts';
    if (dryRun && typeof to === 'string') steps.would(check);
    else await steps.run(check, () => checkTarget(this.#control, this.#module, to));
  }

  async #moveData(plan: MovePlan): Promise<void> {
    const { steps, dryRun, signal } = this.#options;
    if (!dryRun) return new DataMove(this.#control, plan, steps, signal).run();

    const megabytes = plan.tables.reduce((sum, { bytes }) => sum + bytes, 0) / 1e6;
    const place = plan.destination.location ?? `the ${nameOfLocation(null)} database`;
    steps.would(`Move ${plan.tables.length} tables (${megabytes.toFixed(1)} MB) to ${place}`);
    steps.would(
      plan.obstacle
        ? fencedCopyNotice(plan, plan.obstacle)
        : 'Use logical replication, with two short pauses, if both servers permit this user',
    );
  }

  /** The old host stays ready until every process has stopped calling it. */
  async #switch(): Promise<void> {
    const standby = typeof this.#from === 'string' ? this.#from : undefined;
    await this.#control.record(this.#module.name, { runner: this.#to, standby });
    await this.#control.followed();
  }

  async #drain(): Promise<void> {
    const { name } = this.#module;
    await this.#control.followed();
    await this.#control.record(name, { standby: undefined });
    await this.#control.followed();
    if (this.#to === 'supervised') return;

    await pollUntil(async () => {
      const children = processesOf(name, 'supervised', await listProcesses(this.#control.db));
      return !children.some(({ responsive }) => responsive);
    });
  }

  /** A step that a dry run only names. */
  async #change(title: string, work: () => Promise<unknown>): Promise<void> {
    const { steps, dryRun } = this.#options;
    if (dryRun) steps.would(title);
    else await steps.run(title, work);
  }
}
