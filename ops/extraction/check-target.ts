import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';
import { incompatibilities, offerOf } from '#platform/remote/profile.ts';
import { processesOf } from '#platform/topology/routes.ts';
import type { Runner } from '#platform/topology/topology.ts';
import type { Control } from './control.ts';
import { ANSWER_MS, profileAt, sharesOurData } from './profiles.ts';

/** Refuses a target that is not healthy, not compatible, or not working on the store's own data. */
export async function checkTarget(
  control: Control,
  module: ModuleDescription,
  runner: Runner,
): Promise<string | undefined> {
  const running = await control.runningProcesses();
  const processes = processesOf(module.name, runner, running);
  const monoliths = processesOf(module.name, 'monolith', running);

  if (typeof runner === 'string' && monoliths.length === 0) {
    return 'the store is not running, so this takes effect when it starts';
  }
  const failed = monoliths.find(({ childProblem }) => childProblem !== null);
  if (runner === 'supervised' && failed && processes.length < monoliths.length) {
    throw new OperatorError(String(failed.childProblem));
  }

  const urls =
    typeof runner === 'string'
      ? processes.filter(({ role }) => role !== 'worker').map(({ url }) => url)
      : runner;
  for (const url of urls) await checkProcess(control, module, url);

  if (typeof runner !== 'string' && processes.every(({ role }) => role === 'web')) {
    throw new OperatorError(
      `No process of ${module.name} in this store does background work. Start one with --role all or --role worker.`,
    );
  }
  return undefined;
}

async function checkProcess(
  control: Control,
  module: ModuleDescription,
  url: string,
): Promise<void> {
  const problems = await problemsAt(control, module, url).catch((error: unknown) => [
    messageOf(error),
  ]);
  if (problems.length === 0) return;

  const listed = problems.map((problem) => `- ${problem}`);
  throw new OperatorError([`${url} cannot take over ${module.name}:`, ...listed].join('\n'));
}

async function problemsAt(
  control: Control,
  module: ModuleDescription,
  url: string,
): Promise<string[]> {
  const signal = AbortSignal.timeout(ANSWER_MS);
  const health = await fetch(`${url}/health/ready`, { signal }).catch(() => undefined);
  if (!health) return ['It does not answer.'];

  const report = await health.text();
  if (!health.ok) return [`It is not ready (${health.status}): ${report.slice(0, 200)}`];

  const profile = await profileAt(control, module.name, url);
  const isOnOurData = await sharesOurData(control, module.name, profile);
  return [
    ...(isOnOurData
      ? []
      : ["It uses another database. Start it on the one that holds the module's data now."]),
    ...incompatibilities(offerOf(module), profile.offer),
  ];
}
