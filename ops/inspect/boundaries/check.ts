import type { Project } from '#platform/project/project.ts';
import type { FaultKind, Finding } from '../findings.ts';
import { callCycles } from './call-cycles.ts';
import { readImports } from './imports.ts';

/** The other faults lower a module's readiness, and fail nothing. */
const VIOLATIONS: readonly FaultKind[] = [
  'forbidden-reference',
  'undeclared-dependency',
  'upward-import',
  'call-cycle',
  'import-cycle',
  'impure-domain',
];

export async function boundaryViolations(project: Project): Promise<Finding[]> {
  const { findings } = await readImports(project);
  return [...findings, ...callCycles(project.modules)].filter(({ kind }) =>
    VIOLATIONS.includes(kind),
  );
}
