import { inOrderOf, type Queries, sql } from 'seamline';
import type { ApiKeyView } from '../views.ts';

const COLUMNS = sql`id, hint, client, scopes, requests_per_minute, created_by, created_at, revoked_at`;

export async function readActiveApiKeys(
  db: Queries,
  hashes: readonly string[],
): Promise<(ApiKeyView | null)[]> {
  const rows = await db.rows<ApiKeyView & { hash: string }>(sql`
    select hash, ${COLUMNS} from identity.api_keys where hash = any(${hashes}) and revoked_at is null
  `);
  return inOrderOf(hashes, rows, (row) => row.hash);
}

export function readApiKeysOf(db: Queries, client: string | null): Promise<ApiKeyView[]> {
  return db.rows(sql`
    select ${COLUMNS} from identity.api_keys
    where ${client}::text is null or client = ${client}
    order by id desc
  `);
}
