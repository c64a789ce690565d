import { LockMode } from '@mikro-orm/postgresql';
import { newId, sql, type Transaction } from 'seamline';
import { type Announcement, Delivery } from '../domain/delivery.ts';

export class Deliveries {
  readonly #em: Transaction['em'];
  readonly #db: Transaction['db'];

  constructor({ em, db }: Transaction) {
    this.#em = em;
    this.#db = db;
  }

  add(delivery: Delivery): Delivery {
    this.#em.persist(delivery);
    return delivery;
  }

  /** Starts a delivery to each endpoint that has had none of this event, and returns their ids. */
  async startFor(
    endpointIds: readonly string[],
    { eventId, eventType, body }: Announcement,
  ): Promise<string[]> {
    const ids = endpointIds.map(() => newId());
    const started = await this.#db.rows<{ id: string }>(sql`
      insert into notifications.webhook_deliveries
        (id, endpoint_id, event_id, event_type, body, is_resend, status, attempts, next_attempt_at, created_at)
      select wanted.id, endpoint.id, ${eventId}, ${eventType}, ${body}, false, 'PENDING', '[]', now(), now()
      from unnest(${ids}::uuid[], ${endpointIds}::uuid[]) as wanted (id, endpoint_id)
      join notifications.webhook_endpoints as endpoint on endpoint.id = wanted.endpoint_id
      on conflict do nothing
      returning id
    `);
    return started.map(({ id }) => id);
  }

  find(id: string): Promise<Delivery | null> {
    return this.#em.findOne(Delivery, id);
  }

  lock(id: string): Promise<Delivery | null> {
    return this.#em.findOne(Delivery, id, { lockMode: LockMode.PESSIMISTIC_WRITE });
  }
}
