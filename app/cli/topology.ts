import { readFile } from 'node:fs/promises';
import { adopt } from '#ops/extraction/adopt.ts';
import { Control } from '#ops/extraction/control.ts';
import { readManifest, writeManifest } from '#ops/extraction/manifest.ts';
import { settingsFor } from '#ops/extraction/module-settings.ts';
import { describePlacement, placementTable, processTable } from '#ops/extraction/overview.ts';
import { explainRefusal, relocate, type Request } from '#ops/extraction/relocate.ts';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import { moduleNamed } from '#platform/modules/description.ts';
import { ServiceTokens } from '#platform/remote/service-tokens.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { listProcesses } from '#platform/topology/processes.ts';
import { processUrl } from '#platform/topology/routes.ts';
import type { Placement } from '#platform/topology/topology.ts';
import { loadProject } from '../project.ts';
import type { RelocationFlags } from './relocation-options.ts';

export interface ExtractFlags extends RelocationFlags {
  url?: string[];
  ownDatabase?: boolean;
  database?: string;
}

export interface RetractFlags extends RelocationFlags {
  keepDatabase?: boolean;
}

export interface AdoptFlags {
  ownDatabase?: boolean;
  database?: string;
  takeOver?: boolean;
}

export function extract(
  environment: Environment,
  module: string,
  flags: ExtractFlags,
): Promise<void> {
  const runner = flags.url?.map(parseUrl) ?? 'supervised';
  const database = flags.ownDatabase ? 'own' : flags.database;
  return carryOut(environment, [{ module, runner, database }], flags);
}

export function retract(
  environment: Environment,
  module: string,
  flags: RetractFlags,
): Promise<void> {
  const database = flags.keepDatabase ? undefined : 'shared';
  return carryOut(environment, [{ module, runner: 'monolith', database }], flags);
}

export async function adoptModule(
  environment: Environment,
  name: string,
  { ownDatabase, database, takeOver = false }: AdoptFlags,
): Promise<void> {
  const module = moduleNamed((await loadProject()).modules, name);
  await using control = await Control.open(environment);
  const { runner } = control.placementOf(name);

  const adoption = { database: ownDatabase ? 'own' : database, takeOver };
  await adopt(control, module, adoption).catch(explainRefusal);

  const placement = control.placementOf(name);
  console.log(`${name} ${describePlacement(placement)}.`);
  if (typeof runner !== typeof placement.runner) {
    console.log(`For a process of your own, run "seamline extract ${name} --url URL".`);
  }
}

export async function applyTopology(
  environment: Environment,
  file: string,
  flags: RelocationFlags,
): Promise<void> {
  const text = await readFile(file, 'utf8').catch((error: unknown) => {
    throw new OperatorError(`Cannot read the manifest: ${messageOf(error)}`);
  });
  await carryOut(environment, readManifest(text, file), flags);
}

export async function showTopology(environment: Environment): Promise<void> {
  await using control = await Control.open(environment);
  const processes = await listProcesses(control.db);

  console.log(`${placementTable(await placementsIn(control))}\n`);
  console.log(processes.length > 0 ? processTable(processes) : 'No process is running.');
  await control.databases.requireOwnership();
}

export async function exportTopology(environment: Environment): Promise<void> {
  await using control = await Control.open(environment);
  process.stdout.write(writeManifest(await placementsIn(control)));
}

export async function printSettings(environment: Environment, name: string): Promise<void> {
  const module = moduleNamed((await loadProject()).modules, name);
  await using control = await Control.open(environment);

  const settings = await settingsFor(control, module);
  for (const [setting, value] of Object.entries(settings)) console.log(`${setting}=${value}`);
}

export async function printToken(
  environment: Environment,
  name: string,
  seconds: number,
): Promise<void> {
  const module = moduleNamed((await loadProject()).modules, name);
  await using control = await Control.open(environment);

  const tokens = await ServiceTokens.of(control.db, environment);
  console.log(await tokens.issue(module.name, 'gateway', seconds));
}

async function carryOut(
  environment: Environment,
  requests: readonly Request[],
  { maxPause: maxPauseSeconds, dryRun, force, fencedCopy }: RelocationFlags,
): Promise<void> {
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => stop.abort(new OperatorError('Stopped. Run it again to finish.')));
  }

  const flags = { maxPauseSeconds, dryRun, force, fencedCopy };
  return relocate(requests, {
    ...flags,
    environment,
    ...(await loadProject()),
    print: console.log,
    signal: stop.signal,
  });
}

async function placementsIn(control: Control): Promise<Map<string, Placement>> {
  const { modules } = await loadProject();
  return new Map(modules.map(({ name }) => [name, control.placementOf(name)]));
}

function parseUrl(given: string): string {
  const url = processUrl.safeParse(given);
  if (url.success) return url.data;
  throw new OperatorError(`Bad --url: ${url.error.issues[0]?.message}`);
}
