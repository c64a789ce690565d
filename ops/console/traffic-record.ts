import { z } from 'zod';
import { parseStored } from '#platform/database/stored-json.ts';
import { json, type Queries, sql } from '#platform/kernel/sql.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import type { Series } from '#platform/telemetry/metrics/metrics.ts';
import { OUTCOMES, Tally } from '#platform/telemetry/metrics/tally.ts';
import { type Traffic, trafficOf } from '#platform/telemetry/metrics/traffic.ts';

const RECORD_EVERY_MS = 5000;
const WINDOW_START = sql`now() - interval '1 minute'`;

/** The routes by which processes call each other, and those of the console's own page. */
const NOT_THE_API = /^\w+ \/(internal|console)\b/;

const storedSeries = z.array(
  z.object({
    module: z.string(),
    kind: z.enum(['request', 'resolver', 'call', 'contract', 'listener']),
    operation: z.string(),
    caller: z.string().optional(),
    tally: z.object({
      outcomes: z.record(z.enum(OUTCOMES), z.number().default(0)),
      buckets: z.array(z.number()),
      totalMs: z.number(),
    }),
  }),
);

/**
 * Writes what this process has done since it last wrote. The database is where replicas, workers and
 * extracted modules meet, so any gateway can show the whole store without knowing how to reach them.
 */
export function recordTraffic({ metrics, pool, log }: Runtime): Disposable {
  let recorded = new Map<string, Series>();

  function record(): void {
    const totals = totalsOf(metrics.series());
    const fresh = [...totals]
      .map(([key, total]) => ({ ...total, tally: since(recorded.get(key)?.tally, total.tally) }))
      .filter(({ tally }) => tally.count > 0);

    recorded = totals;
    if (fresh.length === 0) return;

    // Traffic that cannot be written is dropped: written later, it would count in the wrong minute.
    store(pool.db, fresh).catch((err: unknown) => log.debug({ err }, 'Cannot record the traffic'));
  }

  const timer = setInterval(record, RECORD_EVERY_MS).unref();
  return { [Symbol.dispose]: () => clearInterval(timer) };
}

/** What all processes have recorded in the last minute. */
export async function recentTraffic(db: Queries): Promise<Traffic> {
  const rows = await db.rows<{ series: unknown }>(
    sql`select series from platform.traffic where recorded_at > ${WINDOW_START}`,
  );

  const series = rows.flatMap((row) => parseStored(storedSeries, row.series, 'traffic.series'));
  return trafficOf(
    series.map((each) => ({ ...each, tally: Object.assign(new Tally(), each.tally) })),
  );
}

function store(db: Queries, series: readonly Series[]): Promise<number> {
  return db.run(sql`
    with pruned as (delete from platform.traffic where recorded_at <= ${WINDOW_START})
    insert into platform.traffic (series) values (${json(series)})
  `);
}

/** One series for all the operations that share a module, a kind and a caller. */
function totalsOf(series: readonly Series[]): Map<string, Series> {
  const totals = new Map<string, Series>();

  for (const { module, kind, caller, operation, tally } of series) {
    if (kind === 'sql' || NOT_THE_API.test(operation)) continue;

    const key = `${module} ${kind} ${caller}`;
    const total = totals.get(key) ?? { module, kind, caller, operation: '*', tally: new Tally() };
    total.tally.add(tally);
    totals.set(key, total);
  }
  return totals;
}

function since(earlier: Tally = new Tally(), now: Tally): Tally {
  const added = new Tally();

  now.buckets.forEach((count, bucket) => {
    added.buckets[bucket] = count - (earlier.buckets[bucket] ?? 0);
  });
  for (const outcome of OUTCOMES) {
    added.outcomes[outcome] = now.outcomes[outcome] - earlier.outcomes[outcome];
  }
  added.totalMs = now.totalMs - earlier.totalMs;
  return added;
}
