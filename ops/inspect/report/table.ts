import type { Connections } from '../figures/connections.ts';
import { type FaultKind, faultOf, FAULTS, type Share } from '../findings.ts';
import type { Inspection, ModuleReport } from '../inspection.ts';
import type { Advice } from '../score.ts';

const NOT_MEASURED = '?';
const NONE = '-';

type Row = readonly [title: string, cell: (module: ModuleReport) => string | number];

const ROWS: readonly Row[] = [
  ['', ({ name }) => name],
  ['Readiness', ({ readiness }) => readiness],
  count('forbidden-reference'),
  count('private-import'),
  count('undeclared-dependency'),
  count('upward-import'),
  count('leaked-internal'),
  ['References through index.ts', ({ publicReferences }) => fraction(publicReferences)],
  count('undeclared-subscription'),
  count('hidden-import'),
  count('call-cycle'),
  count('import-cycle'),
  count('impure-domain'),
  count('direct-infrastructure'),
  ['Contract operations', ({ surface }) => surface.operations],
  ['Published events', ({ surface }) => surface.events],
  ['GraphQL fields', ({ surface }) => surface.fields],
  ['Growth of these three', ({ surface }) => signed(surface.growth)],
  ['Versioned operations and events', ({ versioned }) => fraction(versioned)],
  [
    'Synchronous links',
    ({ links }) => [links.calls, links.calledBy, links.extends, links.extendedBy].flat().length,
  ],
  ['Asynchronous links', ({ links }) => links.hears.length + links.heardBy.length],
  ['Events translated by a listener', ({ translatedEvents }) => fraction(translatedEvents)],
  ['Saga steps with a compensation', ({ sagaStepsWithUndo }) => fraction(sagaStepsWithUndo)],
  ['Tables with one owner', ({ tablesWithOneOwner }) => fraction(tablesWithOneOwner)],
  [
    FAULTS['foreign-key'].title,
    ({ tablesWithOneOwner, faults }) => (tablesWithOneOwner ? faults['foreign-key'] : NOT_MEASURED),
  ],
  ['Changes most often with', closestCompanion],
];

/** A column for each module, then the connection budget and what to fix. */
export function describeInspection({ modules, connections, toFix }: Inspection): string {
  return [
    tableOf(modules),
    ...(connections ?? []).map(describeConnections),
    toFix.length === 0 ? 'Nothing to fix.' : 'To fix:',
    ...[...Map.groupBy(toFix, ({ kind }) => kind)].map(([kind, alike]) =>
      describeFault(kind, alike),
    ),
  ].join('\n\n');
}

function tableOf(modules: readonly ModuleReport[]): string {
  const columns = modules.map((module) => {
    const cells = ROWS.map(([, cell]) => String(cell(module)));
    const width = Math.max(...cells.map(({ length }) => length));
    return cells.map((cell) => cell.padStart(width));
  });

  const titleWidth = Math.max(...ROWS.map(([title]) => title.length));
  return ROWS.map(([title], row) =>
    [title.padEnd(titleWidth), ...columns.map((cells) => cells[row])].join('  '),
  ).join('\n');
}

function describeConnections(connections: Connections): string {
  const { server, budget, maxConnections, reserved, inUse, processesThatFit } = connections;
  return (
    `PostgreSQL at ${server} allows ${maxConnections} connections: ${reserved} reserved, ${inUse} in use.\n` +
    `Processes that fit with a budget of ${budget} each: ${processesThatFit}.`
  );
}

function describeFault(kind: FaultKind, findings: readonly Advice[]): string {
  const { title, points, blocks, fix } = faultOf({ kind });
  return [
    `${title} (${kind}, ${points} points${blocks ? ', blocks extraction' : ''})`,
    ...findings.map(({ problem }) => `  ${problem}`),
    `  Fix: ${fix}`,
  ].join('\n');
}

function count(kind: FaultKind): Row {
  return [FAULTS[kind].title, ({ faults }) => faults[kind]];
}

function fraction(share: Share | null): string {
  if (!share) return NOT_MEASURED;
  return share.total === 0 ? NONE : `${share.sound}/${share.total}`;
}

function signed(change: number | null): string {
  if (change === null) return NOT_MEASURED;
  return change > 0 ? `+${change}` : String(change);
}

function closestCompanion({ changesWith }: ModuleReport): string {
  if (!changesWith) return NOT_MEASURED;

  const [closest] = changesWith;
  return closest ? `${closest.module} ${Math.round(closest.share * 100)}%` : NONE;
}
