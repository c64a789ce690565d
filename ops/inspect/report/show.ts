import type { Project } from '#platform/project/project.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import type { Inspection } from '../inspection.ts';
import { named } from '../project.ts';
import { diagramOf } from './diagram.ts';
import { describeInspection } from './table.ts';

export interface InspectOptions {
  json?: boolean;
  mermaid?: boolean;
  database: boolean;
}

/** The output of `seamline inspect`. */
export async function showInspection(
  project: Project,
  module: string | undefined,
  { json, mermaid, database }: InspectOptions,
  environment: Environment,
): Promise<string> {
  const { modules } = project;
  const focus = module === undefined ? undefined : named(module, modules).name;
  if (mermaid) return diagramOf(modules, focus);

  const { inspect } = await import('../inspection.ts');
  const whole = await inspect(project, database ? environment : undefined);
  const shown = focus === undefined ? whole : narrowed(whole, focus);
  return json ? JSON.stringify(shown, null, 2) : describeInspection(shown);
}

function narrowed(whole: Inspection, module: string): Inspection {
  const report = named(module, whole.modules);
  return { ...whole, modules: [report], toFix: report.toFix };
}
