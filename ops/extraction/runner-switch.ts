import { isDeepStrictEqual } from 'node:util';
import { pollUntil } from '#platform/database/moving/link.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';
import type { Project } from '#platform/project/project.ts';
import { listProcesses } from '#platform/topology/processes.ts';
import { processesOf } from '#platform/topology/routes.ts';
import type { Runner } from '#platform/topology/topology.ts';
import { checkTarget } from './check-target.ts';
import type { Control } from './control.ts';
import type { Steps } from './steps.ts';

const CHECK = 'Check health, schema and contracts';

export interface SwitchOptions {
  readonly project: Project;
  /** Skips the inspection of the module's readiness. */
  readonly force: boolean;
  readonly steps: Steps;
  readonly signal: AbortSignal;
}

/** Hands a module from one set of processes to another. For a while both run it, on the same data. */
export class RunnerSwitch {
  readonly #control: Control;
  readonly #module: ModuleDescription;
  readonly #from: Runner;
  readonly #to: Runner;
  readonly #options: SwitchOptions;

  constructor(control: Control, module: ModuleDescription, to: Runner, options: SwitchOptions) {
    this.#control = control;
    this.#module = module;
    this.#from = control.placementOf(module.name).runner;
    this.#to = to;
    this.#options = options;
  }

  get isNeeded(): boolean {
    return !isDeepStrictEqual(this.#from, this.#to);
  }

  /** Has the target ready and checked. No call goes to it yet. */
  async prepare(): Promise<void> {
    const { steps, force, signal } = this.#options;
    const standby = typeof this.#to === 'string' ? this.#to : undefined;

    // Recorded first, so that a supervised process starts while the inspection runs.
    if (!steps.dryRun) await this.#control.record(this.#module.name, { standby });
    if (this.#from === 'monolith' && !force) {
      await steps.run('Inspect its readiness', () => this.#inspect());
    }

    const check = () => checkTarget(this.#control, this.#module, this.#to);
    if (!standby) return steps.run(CHECK, check);

    const title = standby === 'monolith' ? 'Open it in the monolith' : 'Start a supervised process';
    await steps.change(title, () => this.#control.followed(signal));
    await steps.change(CHECK, check);
  }

  /** Lets go of a target that was prepared and will not be used. */
  async abandon(): Promise<void> {
    if (this.#options.steps.dryRun) return;
    await this.#control.record(this.#module.name, { standby: undefined });
  }

  /** The old host stays ready until every process has stopped calling it. */
  switchOver(): Promise<void> {
    const { steps, signal } = this.#options;
    const standby = typeof this.#from === 'string' ? this.#from : undefined;

    return steps.change('Switch calls and background work', async () => {
      await this.#control.record(this.#module.name, { runner: this.#to, standby });
      await this.#control.followed(signal);
    });
  }

  drain(): Promise<void> {
    const { steps, signal } = this.#options;
    const { name } = this.#module;

    return steps.change('Drain the old host', async () => {
      await this.#control.followed(signal);
      await this.#control.record(name, { standby: undefined });
      await this.#control.followed(signal);
      if (this.#to === 'supervised') return;

      await pollUntil(async () => {
        signal.throwIfAborted();
        const children = processesOf(name, 'supervised', await listProcesses(this.#control.db));
        return !children.some(({ responsive }) => responsive);
      });
    });
  }

  async #inspect(): Promise<string> {
    const { readinessOf } = await import('../inspect/readiness.ts');
    const { score, blockers } = await readinessOf(
      this.#module.name,
      this.#control.environment,
      this.#options.project,
    );
    if (blockers.length === 0) return `${score} out of 100`;

    const heading = `${this.#module.name} is not ready to leave. Fix these, or pass --force:`;
    throw new OperatorError([heading, ...blockers.map((each) => `- ${each}`)].join('\n'));
  }
}
