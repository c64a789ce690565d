import { type ModuleDescription, storageOf } from '#platform/modules/description.ts';
import type { Runner } from '#platform/topology/topology.ts';
import type { Control } from './control.ts';
import { moveData } from './data-move/move-data.ts';
import type { Destination } from './destination.ts';
import { describeMove, type MoveOptions, type MovePlan, planMove } from './move-plan.ts';
import { requireSettingsOfStore } from './profiles.ts';
import { RunnerSwitch, type SwitchOptions } from './runner-switch.ts';
import { settleMove } from './settle-move.ts';

/** Where a module should be. What is left out stays as it is. */
export interface Wish {
  readonly module: ModuleDescription;
  readonly runner?: Runner;
  readonly destination?: Destination;
}

type Options = MoveOptions & SwitchOptions;

/**
 * Brings one module from wherever it is to where it is wished. Every step starts from the record,
 * so after a stop the same command finishes and the opposite one goes back.
 */
export class Relocation {
  readonly #control: Control;
  readonly #module: ModuleDescription;
  readonly #switch: RunnerSwitch;
  readonly #destination: Destination | undefined;
  readonly #options: Options;

  constructor(control: Control, { module, runner, destination }: Wish, options: Options) {
    const now = control.placementOf(module.name);
    this.#control = control;
    this.#module = module;
    this.#switch = new RunnerSwitch(control, module, runner ?? now.runner, options);
    this.#destination = destination?.location === now.database ? undefined : destination;
    this.#options = options;
  }

  get isNeeded(): boolean {
    const { standby, move } = this.#control.placementOf(this.#module.name);
    return this.#switch.isNeeded || Boolean(this.#destination ?? standby ?? move);
  }

  async run(): Promise<void> {
    const { steps, signal } = this.#options;
    const { name } = this.#module;
    const { standby, move } = this.#control.placementOf(name);

    if (move) {
      await steps.change('Settle an unfinished move', () => settleMove(this.#control, name));
    }
    await requireSettingsOfStore(this.#control, name);
    const plan =
      this.#destination &&
      (await planMove(this.#control, storageOf(this.#module), this.#destination, this.#options));

    try {
      if (this.#switch.isNeeded) await this.#switch.prepare();
      if (plan) await this.#moveData(plan);
      signal.throwIfAborted();
    } catch (error) {
      await this.#switch.abandon().catch(() => undefined);
      throw error;
    }

    if (this.#switch.isNeeded) await this.#switch.switchOver();
    if (this.#switch.isNeeded || standby) await this.#switch.drain();
  }

  async #moveData(plan: MovePlan): Promise<void> {
    const { steps, signal } = this.#options;
    if (steps.dryRun) describeMove(plan).forEach((line) => steps.would(line));
    else await moveData(this.#control, plan, steps, signal);
  }
}
