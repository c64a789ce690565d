import { ignoreResolverTypes } from '#ops/generate/generate.ts';
import { newModule } from '#ops/scaffold/new-module.ts';
import { CONFIG_FILE, parseConfig } from '#platform/project/config.ts';
import { loadConfig } from '#platform/project/load-config.ts';
import { loadProject } from '../project.ts';

export async function addModule(name: string): Promise<void> {
  ignoreResolverTypes();
  const root = process.cwd();

  // A config with no module at all is no project yet. Its first module makes it one.
  const { commerce, modules } = parseConfig(await loadConfig(root), CONFIG_FILE);
  const isEmpty = commerce !== true && [...(commerce || []), ...modules].length === 0;

  console.log(await newModule(isEmpty ? { root, modules } : await loadProject(), name));
}
