import { OperatorError } from '#platform/kernel/errors.ts';
import type { Project } from '#platform/project/project.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { explain } from '../findings.ts';
import type { Inspection } from '../inspection.ts';
import { named } from '../project.ts';
import { diagramOf } from './diagram.ts';
import { describeInspection } from './table.ts';

export interface InspectOptions {
  check?: boolean;
  json?: boolean;
  mermaid?: boolean;
  database: boolean;
}

/** The output of `seamline inspect`. */
export async function showInspection(
  project: Project,
  module: string | undefined,
  { check, json, mermaid, database }: InspectOptions,
  environment: Environment,
): Promise<string> {
  const { modules } = project;
  const focus = module === undefined ? undefined : named(module, modules).name;
  if (mermaid) return diagramOf(modules, focus);
  if (check) return checked(project, focus);

  const { inspect } = await import('../inspection.ts');
  const whole = await inspect(project, database ? environment : undefined);
  const shown = focus === undefined ? whole : narrowed(whole, focus);
  return json ? JSON.stringify(shown, null, 2) : describeInspection(shown);
}

async function checked(project: Project, focus: string | undefined): Promise<string> {
  const { boundaryViolations } = await import('../boundaries/check.ts');
  const violations = boundaryViolations(project)
    .filter(({ modules }) => focus === undefined || modules.includes(focus))
    .map((violation) => `${violation.kind}: ${explain(violation)}`);
  if (violations.length > 0) throw new OperatorError(violations.join('\n\n'));

  const names = focus ?? project.modules.map(({ name }) => name).join(', ');
  return `No boundary is crossed in ${names}.`;
}

function narrowed(whole: Inspection, module: string): Inspection {
  const report = named(module, whole.modules);
  return { ...whole, modules: [report], toFix: report.toFix };
}
