import { fileURLToPath } from 'node:url';
import { OperatorError } from '#platform/kernel/errors.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';

/** The folder of this package, in a checkout or in `node_modules`. */
export const PROJECT_ROOT = fileURLToPath(new URL('../../', import.meta.url));

/** A tree of source files, and the descriptions of the modules in its `modules/`. */
export interface Project {
  readonly root: string;
  readonly modules: readonly ModuleDescription[];
}

/** The module that a file belongs to, from its path in the project. */
export function moduleAt(path: string): string | undefined {
  return /^modules\/([^/]+)\//.exec(path)?.[1];
}

/** Picks the module that an operator named. */
export function named<Module extends { name: string }>(
  name: string,
  modules: readonly Module[],
): Module {
  const found = modules.find((module) => module.name === name);
  if (found) return found;

  const names = modules.map((module) => module.name).join(', ');
  throw new OperatorError(`There is no module "${name}". Expected one of ${names}.`);
}
