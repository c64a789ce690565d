import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { cruise, type ICruiseResult, type IViolation } from 'dependency-cruiser';
import type { Project } from '#platform/project/project.ts';
import type { FaultKind, Finding } from '../findings.ts';
import { moduleAt } from '../project.ts';
import { rulesFor } from './rules.ts';

const LAYERS = ['app', 'gateway', 'modules', 'platform'];

/** Between paths in the project. A package goes by its name. */
export interface Import {
  readonly from: string;
  readonly to: string;
}

/** Every import in the project's source, and those that break a rule. */
export async function readImports({
  root,
  modules,
}: Project): Promise<{ imports: Import[]; findings: Finding[] }> {
  const { output } = await cruise(
    LAYERS.filter((layer) => existsSync(join(root, layer))),
    {
      baseDir: realpathSync(root),
      validate: true,
      ruleSet: { forbidden: rulesFor(modules) },
      tsPreCompilationDeps: true,
      skipAnalysisNotInRules: true,
      doNotFollow: { path: '^tests/' },
    },
    // With nowhere to look for packages, they keep their names, wherever the project is installed.
    { modules: [], bustTheCache: true },
  );
  const { modules: files, summary } = output as ICruiseResult;

  return {
    imports: files.flatMap(({ source, dependencies }) =>
      dependencies.map(({ resolved }) => ({ from: source, to: resolved })),
    ),
    findings: summary.violations.map(findingOf),
  };
}

function findingOf({ rule, from, to, cycle }: IViolation): Finding {
  const kind = rule.name as FaultKind;
  const path = cycle ? [from, ...cycle.map(({ name }) => name)] : [from, to];
  const modules = new Set(path.flatMap((file) => moduleAt(file) ?? []));
  return { kind, modules: [...modules], problem: `${path.join(' imports ')}.` };
}
