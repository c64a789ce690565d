import type { Environment } from '#platform/settings/read-settings.ts';
import { modules } from '../../modules.ts';
import type { Inspection } from '../inspection.ts';
import { named, PROJECT_ROOT } from '../project.ts';
import { diagramOf } from './diagram.ts';
import { describeInspection } from './table.ts';

export interface InspectOptions {
  json?: boolean;
  mermaid?: boolean;
  database: boolean;
}

/** The output of `seamline inspect`. */
export async function showInspection(
  module: string | undefined,
  { json, mermaid, database }: InspectOptions,
  environment: Environment,
): Promise<string> {
  const focus = module === undefined ? undefined : named(module, modules).name;
  if (mermaid) return diagramOf(modules, focus);

  const { inspect } = await import('../inspection.ts');
  const whole = await inspect({ root: PROJECT_ROOT, modules }, database ? environment : undefined);
  const shown = focus === undefined ? whole : narrowed(whole, focus);
  return json ? JSON.stringify(shown, null, 2) : describeInspection(shown);
}

function narrowed(whole: Inspection, module: string): Inspection {
  const report = named(module, whole.modules);
  return { ...whole, modules: [report], toFix: report.toFix };
}
