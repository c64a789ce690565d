import type { ModuleDescription } from '#platform/modules/description.ts';
import type { Project } from '#platform/project/project.ts';
import { faultOf, type Finding } from '../findings.ts';
import { Layout } from '../source/layout.ts';
import { readSource, type SourceFile } from '../source/read-source.ts';
import { callCycles, importCycles } from './cycles.ts';
import { unlistedLayers } from './layers.ts';
import { brokenRules } from './rules.ts';

/** What fails the check. The other faults only lower a module's readiness. */
export function boundaryViolations(project: Project): Finding[] {
  const source = readSource(new Layout(project));
  return boundaryFindings(source, project.modules).filter((each) => faultOf(each).failsCheck);
}

/** All that the imports and the descriptions show. */
export function boundaryFindings(
  source: readonly SourceFile[],
  modules: readonly ModuleDescription[],
): Finding[] {
  const imports = source.flatMap((file) => file.imports);

  return [
    ...brokenRules(imports, modules),
    ...unlistedLayers(source.map(({ place }) => place)),
    ...importCycles(imports),
    ...callCycles(modules),
  ];
}
