import { identifier, type Queries, type Sql, sql } from '../kernel/sql.ts';
import type { ModuleGauge } from '../telemetry/metrics/gauges.ts';
import { FIRST_TICK } from './recurring.ts';

/** How far behind a module's outbox and inbox are. */
export function messageGauges(module: string): ModuleGauge[] {
  const inbox = identifier(module, 'inbox');

  const unsent = sql`
    select created_at as since from ${identifier(module, 'outbox')} where sent_at is null
  `;
  // A delayed or recurring job is late only from when it falls due. Any other message has waited
  // since it arrived, however often it has been tried.
  const unhandled = sql`
    select case when key is null or type = ${FIRST_TICK.type} then run_at else created_at end as since
    from ${inbox} where status = 'pending'
  `;
  const dead = sql`select finished_at as since from ${inbox} where status = 'dead'`;

  return [
    {
      name: 'outbox_waiting',
      help: 'Events that have not reached every destination.',
      read: (db) => measure(db, COUNT, unsent),
    },
    {
      name: 'outbox_lag_seconds',
      help: 'The age of the oldest event that has not reached every destination.',
      read: (db) => measure(db, GREATEST_AGE, unsent),
    },
    {
      name: 'inbox_waiting',
      help: 'Messages that are due and not yet handled.',
      read: (db) => measure(db, COUNT, unhandled),
    },
    {
      name: 'inbox_lag_seconds',
      help: 'How long the oldest message that is due has waited.',
      read: (db) => measure(db, GREATEST_AGE, unhandled),
    },
    {
      name: 'dead_letters',
      help: 'Messages that a listener has given up on.',
      read: (db) => measure(db, COUNT, dead),
    },
  ];
}

const COUNT = sql`count(*)`;
const GREATEST_AGE = sql`extract(epoch from now() - min(since))`;

async function measure(db: Queries, figure: Sql, messages: Sql): Promise<number> {
  const row = await db.first<{ value: number | null }>(
    sql`select ${figure}::float8 as value from (${messages}) as message where since <= now()`,
  );
  return row?.value ?? 0;
}
