import pg from 'pg';
import { OperatorError } from '#platform/kernel/errors.ts';
import { type ModuleDescription, moduleNamed } from '#platform/modules/description.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import type { Runner } from '#platform/topology/topology.ts';
import { Control } from './control.ts';
import { destinationOf } from './destination.ts';
import { describePlacement } from './overview.ts';
import { Relocation, type Wish } from './relocation.ts';
import { type Print, secondsSince, Steps } from './steps.ts';

const DEFAULT_MAX_PAUSE_SECONDS = 30;

/** Where an operator wants a module. What is left out stays as it is. */
export interface Request {
  readonly module: string;
  readonly runner?: Runner;
  /** `shared`, `own` or a URL. */
  readonly database?: string;
}

export interface RelocateOptions {
  environment: Environment;
  modules: readonly ModuleDescription[];
  /** The project's folder, if it is not the working one. */
  root?: string;
  print: Print;
  dryRun?: boolean;
  force?: boolean;
  fencedCopy?: boolean;
  maxPauseSeconds?: number;
  /** Aborting it undoes the step under way. */
  signal?: AbortSignal;
}

/** What `extract`, `retract` and `topology apply` all do: one module after another. */
export async function relocate(
  requests: readonly Request[],
  given: RelocateOptions,
): Promise<void> {
  const { environment, modules, print, dryRun = false, force = false, fencedCopy = false } = given;
  const { maxPauseSeconds = DEFAULT_MAX_PAUSE_SECONDS, signal = new AbortController().signal } =
    given;
  const project = { root: given.root ?? process.cwd(), modules };
  const steps = new Steps(print, dryRun);
  const options = { project, force, fencedCopy, maxPauseSeconds, signal, steps };

  const named = requests.map((each) => ({ ...each, module: moduleNamed(modules, each.module) }));
  await using control = await Control.open(environment);
  await (dryRun ? control.databases.requireOwnership() : control.databases.claimOwnership());
  if (!dryRun) await control.lock();

  const wishes: Wish[] = [];
  for (const { module, runner, database } of named) {
    const destination =
      database === undefined
        ? undefined
        : await destinationOf(control.databases, module.name, database);
    wishes.push({ module, runner, destination });
  }

  for (const wish of wishes) {
    const { name } = wish.module;
    const relocation = new Relocation(control, wish, options);
    const now = () => `${name} ${describePlacement(control.placementOf(name))}`;
    if (!relocation.isNeeded) {
      print(`${now()}. Nothing to do.`);
      continue;
    }

    const began = performance.now();
    print(`${now()}.`);
    await relocation.run().catch(explainRefusal);
    print(dryRun ? 'Nothing was changed.' : `Done in ${secondsSince(began)}: ${now()}.`);
  }
}

/** What PostgreSQL refuses, such as creating a database, is for the operator to put right. */
export function explainRefusal(cause: unknown): never {
  if (!(cause instanceof pg.DatabaseError)) throw cause;
  throw new OperatorError(`PostgreSQL refused a step: ${cause.message}`, { cause });
}
