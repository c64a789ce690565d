import { HOUR_MS } from '../kernel/durations.ts';
import { identifier, type Queries, type Sql, sql } from '../kernel/sql.ts';
import type { Listener } from './listeners.ts';
import { recurringJob } from './recurring.ts';

const BATCH_SIZE = 5000;

// An inbox knows a repeat only while it has the first copy, so it keeps rows the longer: as long as
// Kafka keeps a topic by default.
const OUTBOX_RETENTION = sql`interval '3 days'`;
export const INBOX_RETENTION = sql`interval '7 days'`;

/** Deletes sent events and done messages once they are old. Dead letters stay. */
export async function pruneMessages(db: Queries, module: string): Promise<void> {
  await deleteInBatches(
    db,
    identifier(module, 'outbox'),
    sql`sent_at < now() - ${OUTBOX_RETENTION}`,
  );
  await deleteInBatches(
    db,
    identifier(module, 'inbox'),
    sql`status = 'done' and finished_at < now() - ${INBOX_RETENTION}`,
  );
}

export function pruningJob(module: string): Listener {
  return recurringJob<{ db: Queries }>('prune-messages', HOUR_MS, ({ db }) =>
    pruneMessages(db, module),
  );
}

/** Deletes the rows of a table with an `id` that `isOld` picks, with no long transaction. */
export async function deleteInBatches(db: Queries, table: Sql, isOld: Sql): Promise<void> {
  let deleted: number;
  do {
    deleted = await db.run(sql`
      delete from ${table} where id = any(array(select id from ${table} where ${isOld} limit ${BATCH_SIZE}))
    `);
  } while (deleted === BATCH_SIZE);
}
