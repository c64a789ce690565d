import type { Environment } from '#platform/settings/read-settings.ts';
import { modules } from '../modules.ts';
import { openRuntime, type Runtime } from '../runtime.ts';

/** The store for the length of one command. Events and jobs are left to its servers. */
export function openCommandRuntime(environment: Environment): Promise<Runtime> {
  return openRuntime({ environment, modules, background: false });
}
