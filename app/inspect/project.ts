import { fileURLToPath } from 'node:url';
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
