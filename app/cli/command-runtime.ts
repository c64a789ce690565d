import { openRuntime, type Runtime } from '#platform/runtime/runtime.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { loadProject } from '../project.ts';

/** The store for the length of one command. Events and jobs are left to its servers. */
export async function openCommandRuntime(environment: Environment): Promise<Runtime> {
  const { modules } = await loadProject();
  return openRuntime({ environment, modules, background: false });
}
