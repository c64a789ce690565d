import { problemsWithCustomFields } from '../custom-fields/extensible.ts';
import type { ModuleDescription } from '../modules/description.ts';
import { type Config, CONFIG_FILE, configError, parseConfig } from './config.ts';
import { problemsAmong } from './module-checks.ts';

/** A store's code: the modules that its config names, each with what the config says to it. */
export interface Project {
  /** The folder that holds the config, or would. */
  readonly root: string;
  readonly modules: readonly ModuleDescription[];
  readonly apollo?: Config['apollo'];
}

export interface ProjectOptions {
  root: string;
  /** The commerce modules. */
  builtIn: readonly ModuleDescription[];
  /** What errors call the config. */
  file?: string;
}

/** Checks a config, and the modules against each other. It fails with all that is wrong. */
export function projectOf(given: unknown, options: ProjectOptions): Project {
  const { root, builtIn, file = CONFIG_FILE } = options;
  const { modules: own, commerce, apollo, ...config } = parseConfig(given, file);

  const names = builtIn.map(({ name }) => name);
  const chosen = commerce === true ? names : commerce || [];
  const unknown = chosen.flatMap((name, index) => {
    const problem = `There is no commerce module "${name}". Expected one of ${names.join(', ')}.`;
    return names.includes(name) ? [] : [{ key: ['commerce', index], problem }];
  });
  if (unknown.length > 0) throw configError(file, unknown);

  const listed = [
    ...builtIn
      .filter(({ name }) => chosen.includes(name))
      .map((module) => ({ module: { ...module, config }, key: ['commerce'] })),
    ...own.map((module, index) => ({ module: { ...module, config }, key: ['modules', index] })),
  ];
  const modules = listed.map(({ module }) => module);
  const problems = [
    ...problemsAmong(listed, names),
    ...problemsWithCustomFields(modules, config.customFields),
  ];
  if (problems.length > 0) throw configError(file, problems);

  return { root, modules, apollo };
}
