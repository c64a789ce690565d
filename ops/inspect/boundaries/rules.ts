import type { ModuleDescription } from '#platform/modules/description.ts';
import type { FaultKind, Finding } from '../findings.ts';
import { dependenciesOf } from '../project.ts';
import type { Import } from '../source/imports.ts';
import { isSurface } from '../source/layout.ts';
import { pointsUpward } from './layers.ts';
import { bringsIoToDomain, usesInfrastructure } from './purity.ts';

const PUBLIC_SURFACE = /^seamline(\/modules\/[^/]+)?$/;
const TEST_COMMAND = 'cli/run-tests.ts';

type Rule = readonly [FaultKind, (each: Import, modules: readonly ModuleDescription[]) => boolean];

/** An import is reported for the first of these that it breaks. */
const RULES: readonly Rule[] = [
  ['test-import', bringsTestsToSource],
  ['upward-import', pointsUpward],
  ['forbidden-reference', reachesIntoModule],
  ['private-import', reachesIntoSeamline],
  ['undeclared-dependency', isUndeclared],
  ['impure-domain', bringsIoToDomain],
  ['leaked-internal', ({ from, to }) => isSurface(from) && to.module === from.module],
  ['direct-infrastructure', usesInfrastructure],
];

export function brokenRules(
  imports: readonly Import[],
  modules: readonly ModuleDescription[],
): Finding[] {
  const findings = imports.flatMap((each): Finding[] => {
    const [kind] = RULES.find(([, isBrokenBy]) => isBrokenBy(each, modules)) ?? [];
    if (!kind) return [];

    const ends = new Set([each.from.module, each.to.module].filter((end) => end !== undefined));
    return [{ kind, modules: [...ends], problem: `${each.from.path} imports ${targetOf(each)}.` }];
  });
  return [...new Map(findings.map((finding) => [finding.problem, finding])).values()];
}

/** A team knows Seamline's files by what it wrote, and not by where they are installed. */
function targetOf({ from, to, specifier, names }: Import): string {
  if (specifier === 'seamline' && names.length > 0) return `${names.join(', ')} from seamline`;
  return to.inSeamline && !from.inSeamline ? specifier : to.path;
}

function bringsTestsToSource({ from, to }: Import): boolean {
  if (from.isTest) return false;

  const runsTests = from.area === 'testing' || (from.area === 'app' && from.inner === TEST_COMMAND);
  return to.isTest || (to.area === 'testing' && !runsTests);
}

function reachesIntoModule({ from, to }: Import): boolean {
  if (to.area !== 'module' || to.module === from.module) return false;

  // The config wires its project's modules, and may take a provider from one of them.
  if (from.area === 'config') return to.inSeamline && !from.inSeamline && !isSurface(to);
  if (from.area === 'app' && from.inner === 'modules.ts') return to.inner !== 'module.ts';
  return !isSurface(to);
}

function reachesIntoSeamline({ from, to, specifier }: Import): boolean {
  if (!to.inSeamline || from.isTest || PUBLIC_SURFACE.test(specifier)) return false;
  return !from.inSeamline || (from.area === 'module' && to.area !== 'module');
}

function isUndeclared({ from, to }: Import, modules: readonly ModuleDescription[]): boolean {
  if (!from.module || from.isTest || !to.module || to.module === from.module) return false;

  const importer = modules.find(({ name }) => name === from.module);
  return !importer || !dependenciesOf(importer).includes(to.module);
}
