import { type FaultKind, faultOf, FAULTS, type Finding } from './findings.ts';

/** One kind of fault counts no more often than this, so that it cannot hide progress on the others. */
const MOST_OF_A_KIND = 3;

const KINDS = Object.keys(FAULTS) as FaultKind[];

export interface Advice extends Omit<Finding, 'subject'> {
  readonly fix: string;
  readonly points: number;
  readonly blocksExtraction: boolean;
}

export function countFaults(findings: readonly Finding[]): Record<FaultKind, number> {
  const counts = KINDS.map((kind) => [kind, findings.filter((each) => each.kind === kind).length]);
  return Object.fromEntries(counts) as Record<FaultKind, number>;
}

/** How ready a module with these findings is to be extracted, out of 100. */
export function scoreOf(findings: readonly Finding[]): number {
  const counts = countFaults(findings);
  const lost = KINDS.map((kind) => FAULTS[kind].points * Math.min(counts[kind], MOST_OF_A_KIND));
  return Math.max(0, 100 - lost.reduce((sum, points) => sum + points));
}

/** What costs most comes first. */
export function adviceOn(findings: readonly Finding[]): Advice[] {
  return findings
    .map(({ kind, modules, problem }) => {
      const { fix, points, blocks = false } = faultOf({ kind });
      return { kind, modules, problem, fix, points, blocksExtraction: blocks };
    })
    .sort((a, b) => b.points - a.points);
}
