import { type ModuleDescription, modulesCalledBy } from './description.ts';

/** The shortest cycle of synchronous calls through each module. Events may go round freely. */
export function callCyclesAmong(modules: readonly ModuleDescription[]): string[][] {
  const callees = new Map(modules.map((module) => [module.name, modulesCalledBy(module)]));
  const cycles = new Map<string, string[]>();

  for (const { name } of modules) {
    const cycle = shortestWayBack(name, callees);
    const members = cycle?.toSorted().join() ?? '';
    if (cycle && !cycles.has(members)) cycles.set(members, cycle);
  }
  return [...cycles.values()];
}

function shortestWayBack(
  start: string,
  callees: ReadonlyMap<string, readonly string[]>,
): string[] | undefined {
  // A map visits what is added while it is iterated, which makes this a breadth-first search.
  const ways = new Map([[start, [start]]]);

  for (const [module, way] of ways) {
    for (const callee of callees.get(module) ?? []) {
      if (callee === start) return way;
      if (!ways.has(callee)) ways.set(callee, [...way, callee]);
    }
  }
  return undefined;
}
