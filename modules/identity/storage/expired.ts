import { deleteInBatches, identifier, type Queries, sql } from 'seamline';

/** A link lives an hour or more, so none goes while it still counts towards its address's limit. */
export async function pruneExpired(db: Queries): Promise<void> {
  for (const table of ['sessions', 'mail_links']) {
    await deleteInBatches(db, identifier('identity', table), sql`expires_at < now()`);
  }
}
