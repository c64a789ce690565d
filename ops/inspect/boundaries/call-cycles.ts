import { callCyclesAmong } from '#platform/modules/call-cycles.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';
import type { Finding } from '../findings.ts';

export function callCycles(modules: readonly ModuleDescription[]): Finding[] {
  return callCyclesAmong(modules).map((cycle) => ({
    kind: 'call-cycle',
    modules: cycle,
    problem: `${[...cycle, cycle[0]].join(' calls ')}.`,
  }));
}
