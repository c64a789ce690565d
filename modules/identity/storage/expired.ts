import { type Queries, sql } from '#platform/database/sql.ts';

/** A link lives an hour or more, so none goes while it still counts towards its address's limit. */
export async function pruneExpired(db: Queries): Promise<void> {
  await db.run(sql`delete from identity.sessions where expires_at < now()`);
  await db.run(sql`delete from identity.mail_links where expires_at < now()`);
}
