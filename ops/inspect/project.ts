import { OperatorError } from '#platform/kernel/errors.ts';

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
