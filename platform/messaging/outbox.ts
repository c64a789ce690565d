import { identifier, json, opaque, type Queries, type Sql, sql } from '../kernel/sql.ts';
import type { Envelope } from './envelope.ts';

export interface OutboxRow extends Envelope {
  readonly position: bigint;
  readonly deliveredTo: readonly string[];
}

/** A module's events, kept from the transaction that caused them until everyone has them. */
export class Outbox {
  readonly #table: Sql;

  constructor(module: string) {
    this.#table = identifier(module, 'outbox');
  }

  async append(db: Queries, events: readonly Envelope[]): Promise<void> {
    await db.run(sql`
      insert into ${this.#table} (message_id, type, version, key, payload, headers)
      select id, type, version, key, payload, headers
      from jsonb_to_recordset(${json(events)})
        as event (id uuid, type text, version integer, key text, payload jsonb, headers jsonb)
    `);
  }

  /** Rows are marked and never read by an id cursor, which would skip one that commits late. */
  awaitedBy(db: Queries, destinations: readonly string[], limit: number): Promise<OutboxRow[]> {
    return db.rows(sql`
      select outbox.id as position, message_id as id, type, version, key, payload, headers, delivered_to
      from ${this.#table}
      where sent_at is null and not delivered_to @> ${opaque(destinations, 'text[]')}
      order by position
      limit ${opaque(limit, 'integer')}
    `);
  }

  /** A row is sent once every destination has been reached. */
  async markDelivered(
    db: Queries,
    rows: readonly OutboxRow[],
    reached: readonly string[],
    all: readonly string[],
  ): Promise<void> {
    const positions = rows.map((row) => row.position);

    await db.run(sql`
      update ${this.#table}
      set delivered_to = array(select distinct unnest(delivered_to || ${reached}::text[])),
          sent_at = case when delivered_to || ${reached}::text[] @> ${all}::text[] then now() end
      where id = any(${opaque(positions, 'bigint[]')}) and sent_at is null
    `);
  }
}
