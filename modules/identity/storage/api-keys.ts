import { LockMode } from '@mikro-orm/postgresql';
import { inOrderOf, notFound, type Queries, sql, type Transaction } from 'seamline';
import { ApiKey } from '../domain/api-key.ts';
import type { ApiKeyView } from '../views.ts';

export class ApiKeys {
  readonly #em: Transaction['em'];

  constructor({ em }: Transaction) {
    this.#em = em;
  }

  add(key: ApiKey): ApiKey {
    this.#em.persist(key);
    return key;
  }

  withHash(hash: string): Promise<ApiKey | null> {
    return this.#em.findOne(ApiKey, { hash });
  }

  lockMadeBy(accountId: string): Promise<ApiKey[]> {
    return this.#em.find(
      ApiKey,
      { createdBy: accountId },
      { lockMode: LockMode.PESSIMISTIC_WRITE },
    );
  }

  async lock(id: string): Promise<ApiKey> {
    const key = await this.#em.findOne(ApiKey, id, { lockMode: LockMode.PESSIMISTIC_WRITE });
    if (!key) throw notFound('API key');
    return key;
  }
}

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
