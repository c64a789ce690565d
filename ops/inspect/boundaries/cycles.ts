import { callCyclesAmong } from '#platform/modules/call-cycles.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';
import type { Finding } from '../findings.ts';
import type { Import } from '../source/imports.ts';
import type { Place } from '../source/layout.ts';

export function callCycles(modules: readonly ModuleDescription[]): Finding[] {
  return callCyclesAmong(modules).map((cycle) => ({
    kind: 'call-cycle',
    modules: cycle,
    problem: `${[...cycle, cycle[0]].join(' calls ')}.`,
  }));
}

/** One for each import that closes a ring. Imports of types count only in `platform/`. */
export function importCycles(imports: readonly Import[]): Finding[] {
  const counted = imports.filter(({ from, typesOnly }) => !typesOnly || from.area === 'platform');
  const importsOf = Map.groupBy(counted, ({ from }) => from.path);
  const visited = new Set<string>();
  const rings = new Map<string, Finding>();

  function visit(place: Place, trail: readonly Place[]): void {
    const start = trail.findIndex(({ path }) => path === place.path);
    if (start !== -1) {
      const ring = [...trail.slice(start), place];
      const problem = `${ring.map(({ path }) => path).join(' imports ')}.`;
      const modules = [...new Set(ring.flatMap(({ module }) => module ?? []))];
      rings.set(problem, { kind: 'import-cycle', modules, problem });
    } else if (!visited.has(place.path)) {
      visited.add(place.path);
      for (const { to } of importsOf.get(place.path) ?? []) visit(to, [...trail, place]);
    }
  }

  for (const { from } of counted) visit(from, []);
  return [...rings.values()];
}
