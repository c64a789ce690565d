import { deleteInBatches, identifier, type Queries, sql } from 'seamline';

/** A delivery that is still being tried stays, however old it is. */
export async function pruneOldRecords(db: Queries, days: number): Promise<void> {
  const isOld = sql`created_at < now() - make_interval(days => ${days})`;

  await deleteInBatches(db, identifier('notifications', 'kept_mail'), isOld);
  await deleteInBatches(db, identifier('notifications', 'erased_accounts'), isOld);
  await deleteInBatches(
    db,
    identifier('notifications', 'webhook_deliveries'),
    sql`${isOld} and status <> 'PENDING'`,
  );
}
