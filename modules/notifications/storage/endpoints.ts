import { LockMode } from '@mikro-orm/postgresql';
import { notFound, type Transaction } from 'seamline';
import { Endpoint } from '../domain/endpoint.ts';

export class Endpoints {
  readonly #em: Transaction['em'];

  constructor({ em }: Transaction) {
    this.#em = em;
  }

  add(endpoint: Endpoint): Endpoint {
    this.#em.persist(endpoint);
    return endpoint;
  }

  async lock(id: string): Promise<Endpoint> {
    const endpoint = await this.#em.findOne(Endpoint, id, { lockMode: LockMode.PESSIMISTIC_WRITE });
    if (!endpoint) throw notFound('webhook endpoint');
    return endpoint;
  }

  async disable(id: string): Promise<void> {
    await this.#em.nativeUpdate(Endpoint, id, { enabled: false });
  }

  /** Its deliveries go with it. */
  remove(endpoint: Endpoint): void {
    this.#em.remove(endpoint);
  }
}
