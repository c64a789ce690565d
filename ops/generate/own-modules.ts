import { isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ModuleDescription } from '#platform/modules/description.ts';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import type { Project } from '#platform/project/project.ts';

/** Whether the project in `root` is Seamline's own source. */
export function isClone(root: string): boolean {
  return relative(root, PACKAGE_ROOT) === '';
}

/** Those whose source the project keeps: not a package's, nor those of a Seamline in its folder. */
export function ownModulesOf({ root, modules }: Project): ModuleDescription[] {
  return modules.filter((module) => {
    const folder = fileURLToPath(module.folder);
    return holds(root, folder) && (isClone(root) || !holds(join(PACKAGE_ROOT, 'modules'), folder));
  });
}

function holds(outer: string, inner: string): boolean {
  const path = relative(outer, inner);
  return !isAbsolute(path) && !path.split(sep).some((name) => /^(\.\.|node_modules)$/.test(name));
}
