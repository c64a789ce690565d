import { existsSync, readFileSync } from 'node:fs';
import { Kind, parse } from 'graphql';
import type { ModuleDescription } from '#platform/modules/description.ts';
import type { Finding, Measure } from '../findings.ts';
import { GROWTH_DAYS, type History } from './history.ts';

const FAST_GROWTH = 0.5;

/** What others can rely on. */
export interface Surface {
  readonly operations: number;
  readonly events: number;
  readonly fields: number;
  /** How many more of all three there are than at the history's baseline. Null without git. */
  readonly growth: number | null;
}

export function surfaceOf(module: ModuleDescription, history: History | undefined): Surface {
  const schema = new URL('schema.graphql', module.folder);
  const size = {
    operations: Object.keys(module.provides.operations).length,
    events: module.publishes.length,
    fields: existsSync(schema) ? fieldsIn(readFileSync(schema, 'utf8')) : 0,
  };
  return { ...size, growth: history ? totalOf(size) - earlierSize(module.name, history) : null };
}

/** A module that is younger than the period is expected to grow. */
export function fastGrowth(module: string, surface: Surface, history?: History): Finding[] {
  const { growth } = surface;
  if (growth === null || !history?.spansGrowthPeriod) return [];

  const before = totalOf(surface) - growth;
  if (before === 0 || growth <= before * FAST_GROWTH) return [];

  const problem = `The surface of ${module} grew from ${before} to ${totalOf(surface)} in ${GROWTH_DAYS} days.`;
  return [{ kind: 'growing-surface', modules: [module], problem }];
}

export function versioned({ name, provides, publishes }: ModuleDescription): Measure {
  const offered = [
    ...Object.entries(provides.operations).map(([operation, { version }]) => ({
      type: `${name}.${operation}`,
      version,
    })),
    ...publishes,
  ];

  const findings = offered
    .filter(({ version }) => !Number.isInteger(version) || version < 1)
    .map(({ type }): Finding => ({
      kind: 'unversioned',
      modules: [name],
      problem: `${type} has no version.`,
    }));
  return { sound: offered.length - findings.length, total: offered.length, findings };
}

function totalOf({ operations, events, fields }: Omit<Surface, 'growth'>): number {
  return operations + events + fields;
}

function earlierSize(module: string, history: History): number {
  const entriesOf = (path: string): number =>
    Object.keys(JSON.parse(history.fileAtBaseline(path) ?? '{}') as object).length;
  const schema = history.fileAtBaseline(`${history.folder}/schema.graphql`);

  return totalOf({
    operations: entriesOf(`schema/contracts/${module}.json`),
    events: entriesOf(`schema/events/${module}.json`),
    fields: schema ? fieldsIn(schema) : 0,
  });
}

function fieldsIn(schema: string): number {
  if (/^\s*$/.test(schema.replaceAll(/#.*/g, ''))) return 0;

  return parse(schema).definitions.flatMap((definition) =>
    definition.kind === Kind.OBJECT_TYPE_DEFINITION ||
    definition.kind === Kind.OBJECT_TYPE_EXTENSION
      ? (definition.fields ?? [])
      : [],
  ).length;
}
