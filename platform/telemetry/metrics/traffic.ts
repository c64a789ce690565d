import type { Series } from './metrics.ts';
import { Tally } from './tally.ts';

/** Totals since the process started. A rate is the difference between two readings. */
export interface Figures {
  readonly count: number;
  readonly refusals: number;
  readonly errors: number;
  readonly totalMs: number;
  readonly p50Ms: number;
  readonly p95Ms: number;
}

export interface ModuleTraffic extends Figures {
  readonly module: string;
}

export interface LinkTraffic extends Figures {
  readonly from: string;
  readonly to: string;
  readonly kind: 'call' | 'event';
}

export interface Traffic {
  readonly modules: ModuleTraffic[];
  readonly links: LinkTraffic[];
}

const WAYS_IN: readonly Series['kind'][] = ['request', 'resolver', 'contract', 'listener'];

/** The work that entered each module in this process, and what passed between modules, as plain data. */
export function trafficOf(series: readonly Series[]): Traffic {
  const entering = series.filter(({ kind }) => WAYS_IN.includes(kind));
  const crossing = series.filter(
    ({ module, caller }) => caller !== undefined && caller !== module && caller !== 'platform',
  );

  return {
    modules: summed(entering, ({ module }) => ({ module })),
    links: summed(crossing, ({ caller = '', module, kind }) => ({
      from: caller,
      to: module,
      kind: kind === 'listener' ? ('event' as const) : ('call' as const),
    })),
  };
}

function summed<Group>(
  series: readonly Series[],
  groupOf: (series: Series) => Group,
): (Group & Figures)[] {
  const sums = new Map<string, { group: Group; sum: Tally }>();

  for (const each of series) {
    const group = groupOf(each);
    const key = JSON.stringify(group);
    const entry = sums.get(key) ?? { group, sum: new Tally() };
    entry.sum.add(each.tally);
    sums.set(key, entry);
  }
  return [...sums.values()].map(({ group, sum }) => ({ ...group, ...figuresOf(sum) }));
}

function figuresOf(tally: Tally): Figures {
  return {
    count: tally.count,
    refusals: tally.outcomes.refused,
    errors: tally.outcomes.error,
    totalMs: tally.totalMs,
    p50Ms: tally.quantileMs(0.5),
    p95Ms: tally.quantileMs(0.95),
  };
}
