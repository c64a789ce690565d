import { LockMode } from '@mikro-orm/postgresql';
import { notFound, type Transaction } from 'seamline';
import { ApiKey } from '../domain/api-key.ts';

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
