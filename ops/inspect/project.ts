import { OperatorError } from '#platform/kernel/errors.ts';
import {
  type ModuleDescription,
  modulesCalledBy,
  modulesExtendedBy,
  modulesHeardBy,
} from '#platform/modules/description.ts';

/** The modules whose `index.ts` it has declared a need for. */
export function dependenciesOf(module: ModuleDescription): string[] {
  return [...modulesCalledBy(module), ...modulesHeardBy(module), ...modulesExtendedBy(module)];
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
