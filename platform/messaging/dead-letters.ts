import { identifier, type Queries, sql } from '../kernel/sql.ts';

/** A message that a listener has given up on. Later messages of its key go ahead without it. */
export interface DeadLetter {
  readonly id: string;
  readonly listener: string;
  readonly type: string;
  readonly key: string | null;
  readonly payload: unknown;
  readonly attempts: number;
  readonly error: string | null;
  readonly correlationId: string | null;
  /** ISO 8601. */
  readonly failedAt: string;
}

/** The newest first. */
export function listDeadLetters(db: Queries, module: string, limit: number): Promise<DeadLetter[]> {
  return db.rows(sql`
    select id::text, listener, type, key, payload, attempts, last_error as error,
           headers ->> 'correlationId' as correlation_id, to_json(finished_at) as failed_at
    from ${identifier(module, 'inbox')}
    where status = 'dead'
    order by finished_at desc
    limit ${limit}
  `);
}

/** Puts dead letters back in line with fresh attempts, and returns how many there were. */
export function replayDeadLetters(
  db: Queries,
  module: string,
  ids: readonly string[] | 'all',
): Promise<number> {
  return db.run(sql`
    update ${identifier(module, 'inbox')}
    set status = 'pending', run_at = now(), attempts = 0, outages = 0, finished_at = null
    where status = 'dead' and (${ids === 'all'} or id::text = any(${ids === 'all' ? [] : ids}))
  `);
}
