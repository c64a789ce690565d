import { dependenciesOf } from '#ops/inspect/project.ts';
import { type ModuleDescription, modulesExtendedBy } from '#platform/modules/description.ts';

/** Test files by their paths, with their source. */
export type Tests = ReadonlyMap<string, string>;

/** The test files that changes to these paths can reach. When in doubt, that is all of them. */
export function affectedTests(
  changed: readonly string[],
  tests: Tests,
  modules: readonly ModuleDescription[],
): string[] {
  return [...tests]
    .filter(([path, source]) => changed.some((file) => reaches(file, { path, source }, modules)))
    .map(([path]) => path);
}

function reaches(
  file: string,
  test: { path: string; source: string },
  modules: readonly ModuleDescription[],
): boolean {
  const module = moduleAt(file);
  const tested = moduleAt(test.path);

  if (file.endsWith('.test.ts')) return file === test.path;
  if (file.endsWith('.md') || file.startsWith('docs/')) {
    return test.path === 'tests/docs.test.ts' || test.source.includes(file);
  }
  // It is generated from modules, whose own changes say which of them are reached.
  if (file.startsWith('schema/')) return tested === undefined;

  if (module === undefined) return true;
  if (file.startsWith(`modules/${module}/tests/`)) return tested === module;
  return tested === undefined || dependantsOf(module, modules).has(tested);
}

function moduleAt(path: string): string | undefined {
  return /^modules\/([^/]+)\//.exec(path)?.[1];
}

/** The module, and all that depend on it or run its extensions, however indirectly. */
function dependantsOf(name: string, modules: readonly ModuleDescription[]): Set<string> {
  const found = new Set([name]);

  for (const reached of found) {
    for (const module of modules) {
      if (dependenciesOf(module).includes(reached)) found.add(module.name);
      if (module.name === reached) for (const owner of modulesExtendedBy(module)) found.add(owner);
    }
  }
  return found;
}
