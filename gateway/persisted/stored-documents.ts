import type { ConnectionPool } from '#platform/database/connection-pool.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import { json, type Queries, sql } from '#platform/kernel/sql.ts';
import { bareId } from './fingerprint.ts';

export const DOCUMENTS_CHANNEL = 'seamline_trusted_documents';

/** A document that has been checked against the API. */
export interface CheckedDocument {
  readonly id: string;
  /** The name of its first operation. */
  readonly name: string | null;
  /** `query`, `mutation` or `subscription`. */
  readonly type: string;
  readonly body: string;
  readonly fingerprint: string;
}

export interface TrustedDocument extends CheckedDocument {
  readonly client: string;
  readonly pushedAt: Date;
}

type Transactions = Pick<ConnectionPool, 'transaction'>;

/** The trusted documents of one client or of all, ordered by client. `db` is the `platform` schema. */
export function listTrustedDocuments(db: Queries, client?: string): Promise<TrustedDocument[]> {
  return db.rows(sql`
    select client, id, name, type, body, fingerprint, pushed_at
    from platform.trusted_documents
    where client = coalesce(${client ?? null}, client)
    order by client, name, id`);
}

/** Adds all of `documents` or none, and returns how many were new. An id never changes its meaning. */
export function storeDocuments(
  pool: Transactions,
  client: string,
  documents: readonly CheckedDocument[],
): Promise<number> {
  const pushed = sql`jsonb_to_recordset(${json(documents)})
    as pushed (id text, name text, type text, body text, fingerprint text)`;

  return pool.transaction(async ({ db }) => {
    const added = await db.run(sql`
      insert into platform.trusted_documents (client, id, name, type, body, fingerprint)
      select ${client}, id, name, type, body, fingerprint from ${pushed} order by id
      on conflict do nothing`);

    const changed = await db.rows<{ id: string }>(sql`
      select id from ${pushed} join platform.trusted_documents stored using (id)
      where stored.client = ${client} and stored.fingerprint <> pushed.fingerprint`);
    if (changed.length > 0) {
      const ids = changed.map(({ id }) => id).join(', ');
      throw new OperatorError(
        `Nothing was pushed: ${client} has other documents under ${ids}. Retire those first, or use new ids.`,
      );
    }

    await announceChange(db);
    return added;
  });
}

/** Removes all of `ids` or none, and returns how many went. */
export function retireDocuments(
  pool: Transactions,
  client: string,
  ids: readonly string[] | 'all',
): Promise<number> {
  const wanted = ids === 'all' ? null : ids.map(bareId);

  return pool.transaction(async ({ db }) => {
    const retired = await db.rows<{ id: string }>(sql`
      delete from platform.trusted_documents
      where client = ${client} and (${wanted}::text[] is null or id = any(${wanted}::text[]))
      returning id`);

    const found = new Set(retired.map(({ id }) => id));
    const missing = wanted?.filter((id) => !found.has(id)) ?? [];
    if (missing.length > 0) {
      throw new OperatorError(
        `Nothing was retired: ${client} has no document ${missing.join(', ')}.`,
      );
    }
    if (found.size === 0) throw new OperatorError(`There are no documents of ${client}.`);

    await announceChange(db);
    return found.size;
  });
}

/** PostgreSQL sends it when the transaction commits, so a change is never made without it. */
async function announceChange(db: Queries): Promise<void> {
  await db.run(sql`select pg_notify(${DOCUMENTS_CHANNEL}, '')`);
}
