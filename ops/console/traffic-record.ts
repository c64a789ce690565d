import { z } from 'zod';
import { parseStored } from '#platform/database/stored-json.ts';
import { json, type Queries, sql } from '#platform/kernel/sql.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { OUTCOMES, type Series } from '#platform/telemetry/metrics/metrics.ts';
import { countOf, plus, summed, type Traffic, trafficOf } from './traffic.ts';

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

  async function record(): Promise<void> {
    const totals = totalsOf(await metrics.series());
    const fresh = [...totals]
      .map(([key, total]) => ({ ...total, tally: plus(total.tally, recorded.get(key)?.tally, -1) }))
      .filter(({ tally }) => countOf(tally) > 0);

    // Traffic that cannot be written is dropped: written later, it would count in the wrong minute.
    recorded = totals;
    if (fresh.length > 0) await store(pool.db, fresh);
  }

  const timer = setInterval(() => {
    record().catch((err: unknown) => log.debug({ err }, 'Cannot record the traffic'));
  }, RECORD_EVERY_MS).unref();
  return { [Symbol.dispose]: () => clearInterval(timer) };
}

/** What all processes have recorded in the last minute. */
export async function recentTraffic(db: Queries): Promise<Traffic> {
  const rows = await db.rows<{ series: unknown }>(
    sql`select series from platform.traffic where recorded_at > ${WINDOW_START}`,
  );

  return trafficOf(rows.flatMap((row) => parseStored(storedSeries, row.series, 'traffic.series')));
}

function store(db: Queries, series: readonly Series[]): Promise<number> {
  return db.run(sql`
    with pruned as (delete from platform.traffic where recorded_at <= ${WINDOW_START})
    insert into platform.traffic (series) values (${json(series)})
  `);
}

/** One series for all the operations that share a module, a kind and a caller. */
function totalsOf(series: readonly Series[]): Map<string, Series> {
  const shown = series.filter(
    ({ kind, operation }) => kind !== 'sql' && !NOT_THE_API.test(operation),
  );
  const totals = summed(shown, ({ module, kind, caller }) => ({
    module,
    kind,
    caller,
    operation: '*',
  }));
  return new Map(totals.map((total) => [`${total.module} ${total.kind} ${total.caller}`, total]));
}
