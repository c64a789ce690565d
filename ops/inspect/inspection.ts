import type { ModuleDescription } from '#platform/modules/description.ts';
import type { Project } from '#platform/project/project.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { boundaryFindings } from './boundaries/check.ts';
import type { Connections } from './figures/connections.ts';
import { translatedEvents, undeclaredSubscriptions } from './figures/events.ts';
import {
  closeCompanions,
  type Companion,
  companionsOf,
  type History,
  readHistories,
} from './figures/history.ts';
import { type Links, linksOf, manyCalls, publicReferences } from './figures/links.ts';
import { sagaSteps } from './figures/saga-steps.ts';
import { shortcutsIn } from './figures/shortcuts.ts';
import { readStorage } from './figures/storage.ts';
import { fastGrowth, type Surface, surfaceOf, versioned } from './figures/surface.ts';
import { syntaxOf } from './figures/syntax.ts';
import type { FaultKind, Finding, Share } from './findings.ts';
import { type Advice, adviceOn, countFaults, scoreOf } from './score.ts';
import { Layout } from './source/layout.ts';
import { readSource, type SourceFile } from './source/read-source.ts';

/** What a module's own code, description and history show. Null is a figure that was not measured. */
interface Figures {
  readonly name: string;
  readonly publicReferences: Share;
  readonly surface: Surface;
  readonly links: Links;
  readonly changesWith: readonly Companion[] | null;
  readonly translatedEvents: Share;
  readonly sagaStepsWithUndo: Share;
  readonly versioned: Share;
}

export interface ModuleReport extends Figures {
  /** Out of 100. */
  readonly readiness: number;
  readonly tablesWithOneOwner: Share | null;
  readonly faults: Readonly<Record<FaultKind, number>>;
  readonly toFix: readonly Advice[];
}

export interface Inspection {
  readonly modules: readonly ModuleReport[];
  /** Every finding once, with those that belong to no module. */
  readonly toFix: readonly Advice[];
  readonly connections: readonly Connections[] | null;
}

/** Measures a project. Without the settings of a store, no database is read. */
export async function inspect(project: Project, environment?: Environment): Promise<Inspection> {
  const names = project.modules.map(({ name }) => name);
  const storage = environment && (await readStorage(names, environment));
  const layout = new Layout(project);
  const source = readSource(layout);
  const histories = readHistories(layout);

  const measured = project.modules.map((module) =>
    measure(module, project.modules, source, histories.get(module.name)),
  );
  const findings = [
    ...boundaryFindings(source, project.modules),
    ...measured.flatMap((each) => each.findings),
    ...(storage?.findings ?? []),
  ];

  const modules = measured.map(({ figures: { name, ...figures } }): ModuleReport => {
    const own = findings.filter((finding) => finding.modules.includes(name));
    return {
      name,
      readiness: scoreOf(own),
      ...figures,
      tablesWithOneOwner: storage ? unsharedTables(name, storage.tables, own) : null,
      faults: countFaults(own),
      toFix: adviceOn(own),
    };
  });
  return { modules, toFix: adviceOn(findings), connections: storage?.connections ?? null };
}

function measure(
  module: ModuleDescription,
  modules: readonly ModuleDescription[],
  source: readonly SourceFile[],
  history: History | undefined,
): { figures: Figures; findings: Finding[] } {
  const { name } = module;
  const names = modules.map((each) => each.name);
  const code = syntaxOf(name, source);
  const imports = source.flatMap((file) => file.imports);

  const { findings: untranslated, ...translated } = translatedEvents(module, imports);
  const { findings: withoutUndo, ...withUndo } = sagaSteps(code);
  const { findings: withoutVersion, ...withVersion } = versioned(module);

  const figures = {
    name,
    publicReferences: publicReferences(name, imports),
    surface: surfaceOf(module, history),
    links: linksOf(module, modules),
    changesWith: history ? companionsOf(name, history) : null,
    translatedEvents: translated,
    sagaStepsWithUndo: withUndo,
    versioned: withVersion,
  };
  const findings = [
    ...shortcutsIn(code, names),
    ...undeclaredSubscriptions(module, modules),
    ...untranslated,
    ...withoutUndo,
    ...withoutVersion,
    ...manyCalls(name, figures.links),
    ...fastGrowth(name, figures.surface, history),
    ...closeCompanions(name, figures.changesWith ?? []),
  ];
  return { figures, findings };
}

function unsharedTables(
  module: string,
  tables: readonly string[],
  findings: readonly Finding[],
): Share {
  const owned = tables.filter((table) => table.startsWith(`${module}.`));
  const shared = findings.filter(({ kind }) => kind === 'shared-table').map((each) => each.subject);
  return { sound: owned.filter((table) => !shared.includes(table)).length, total: owned.length };
}
