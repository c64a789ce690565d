import type { Project } from '#platform/project/project.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { explain } from './findings.ts';
import { inspect } from './inspection.ts';
import { named } from './project.ts';

export interface Readiness {
  /** Out of 100. */
  readonly score: number;
  /** What would break if the module moved. Each says where it is and how to fix it. */
  readonly blockers: readonly string[];
  readonly advice: readonly string[];
}

/** Whether a module can move to a process of its own, from its code, its database and git. */
export async function readinessOf(
  module: string,
  environment: Environment,
  project: Project,
): Promise<Readiness> {
  const { readiness, toFix } = named(module, (await inspect(project, environment)).modules);

  return {
    score: readiness,
    blockers: toFix.filter((each) => each.blocksExtraction).map(explain),
    advice: toFix.filter((each) => !each.blocksExtraction).map(explain),
  };
}
