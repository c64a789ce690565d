import {
  type ModuleDescription,
  modulesCalledBy,
  modulesExtendedBy,
  modulesHeardBy,
} from '#platform/modules/description.ts';
import type { Finding, Share } from '../findings.ts';
import type { Import } from '../source/imports.ts';
import { isSurface } from '../source/layout.ts';

const MANY_CALLS = 4;

/** Calls and extension points are synchronous, and events are not. */
export interface Links {
  readonly calls: readonly string[];
  readonly calledBy: readonly string[];
  readonly hears: readonly string[];
  readonly heardBy: readonly string[];
  readonly extends: readonly string[];
  readonly extendedBy: readonly string[];
}

export function linksOf(module: ModuleDescription, modules: readonly ModuleDescription[]): Links {
  const reachedBy = (targetsOf: typeof modulesCalledBy): string[] =>
    modules.filter((other) => targetsOf(other).includes(module.name)).map(({ name }) => name);

  return {
    calls: modulesCalledBy(module),
    calledBy: reachedBy(modulesCalledBy),
    hears: modulesHeardBy(module),
    heardBy: reachedBy(modulesHeardBy),
    extends: modulesExtendedBy(module),
    extendedBy: reachedBy(modulesExtendedBy),
  };
}

export function manyCalls(module: string, { calls }: Links): Finding[] {
  if (calls.length < MANY_CALLS) return [];

  const problem = `${module} calls ${calls.join(', ')}.`;
  return [{ kind: 'many-calls', modules: [module], problem }];
}

/** Of the imports between this module and others, those that go through an `index.ts`. */
export function publicReferences(module: string, imports: readonly Import[]): Share {
  const crossing = imports.filter(({ from, to }) => {
    const ends = [from.module, to.module];
    return ends.includes(module) && !ends.includes(undefined) && ends[0] !== ends[1];
  });

  const sound = crossing.filter(({ to }) => isSurface(to)).length;
  return { sound, total: crossing.length };
}
