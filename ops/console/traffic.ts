import { BUCKET_BOUNDS_MS, type Series, type Tally } from '#platform/telemetry/metrics/metrics.ts';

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

/** The work that entered each module, and what passed between modules. */
export function trafficOf(series: readonly Series[]): Traffic {
  const entering = series.filter(({ kind }) => WAYS_IN.includes(kind));
  const crossing = series.filter(
    ({ module, caller }) => caller !== undefined && caller !== module && caller !== 'platform',
  );

  return {
    modules: summed(entering, ({ module }) => ({ module })).map(withFigures),
    links: summed(crossing, ({ caller = '', module, kind }) => ({
      from: caller,
      to: module,
      kind: kind === 'listener' ? ('event' as const) : ('call' as const),
    })).map(withFigures),
  };
}

/** One tally for all the series of each group. */
export function summed<Group>(
  series: readonly Series[],
  groupOf: (series: Series) => Group,
): (Group & { tally: Tally })[] {
  const sums = new Map<string, Group & { tally: Tally }>();

  for (const each of series) {
    const group = groupOf(each);
    const key = JSON.stringify(group);
    sums.set(key, { ...group, tally: plus(each.tally, sums.get(key)?.tally) });
  }
  return [...sums.values()];
}

/** With a `sign` of -1, it is what `tally` has gained since it was `other`. */
export function plus(tally: Tally, other: Tally | undefined, sign: 1 | -1 = 1): Tally {
  if (!other) return tally;

  const { ok, refused, error } = tally.outcomes;
  return {
    outcomes: {
      ok: ok + sign * other.outcomes.ok,
      refused: refused + sign * other.outcomes.refused,
      error: error + sign * other.outcomes.error,
    },
    buckets: tally.buckets.map((count, bucket) => count + sign * (other.buckets[bucket] ?? 0)),
    totalMs: tally.totalMs + sign * other.totalMs,
  };
}

export function countOf({ outcomes }: Tally): number {
  return outcomes.ok + outcomes.refused + outcomes.error;
}

/** Estimates as Prometheus does: by a straight line inside the bucket that holds the rank. */
export function quantileMs(tally: Tally, quantile: number): number {
  let rank = quantile * countOf(tally);

  for (const [bucket, count] of tally.buckets.entries()) {
    if (count > 0 && rank <= count) {
      const lower = BUCKET_BOUNDS_MS[bucket - 1] ?? 0;
      const upper = BUCKET_BOUNDS_MS[bucket] ?? lower;
      return lower + ((upper - lower) * rank) / count;
    }
    rank -= count;
  }
  return 0;
}

function withFigures<Group>({ tally, ...group }: Group & { tally: Tally }) {
  const figures: Figures = {
    count: countOf(tally),
    refusals: tally.outcomes.refused,
    errors: tally.outcomes.error,
    totalMs: tally.totalMs,
    p50Ms: quantileMs(tally, 0.5),
    p95Ms: quantileMs(tally, 0.95),
  };
  return { ...group, ...figures };
}
