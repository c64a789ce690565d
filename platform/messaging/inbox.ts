import { empty, identifier, json, opaque, type Queries, type Sql, sql } from '../kernel/sql.ts';
import type { Envelope } from './envelope.ts';
import { handlerFor, type Listener } from './listeners.ts';

export interface Arrival extends Envelope {
  readonly delayMs?: number;
}

export interface InboxRow extends Envelope {
  readonly position: bigint;
  readonly listener: string;
  readonly attempts: number;
  readonly outages: number;
}

/** What becomes of a row that is not done. */
export interface Postponement {
  readonly status: 'pending' | 'dead';
  readonly delayMs: number;
  readonly attempts: number;
  readonly outages: number;
  readonly error: string | null;
}

/** The events and jobs that a module has yet to handle: one row for each listener of each. */
export class Inbox {
  readonly listeners: readonly Listener[];
  readonly #table: Sql;

  constructor(module: string, listeners: readonly Listener[]) {
    this.listeners = listeners;
    this.#table = identifier(module, 'inbox');
  }

  /** Stores messages for the listeners that handle them. One that is already here is dropped. */
  async add(db: Queries, arrivals: readonly Arrival[]): Promise<void> {
    const rows = arrivals.flatMap((arrival) =>
      this.listeners
        .filter((listener) => handlerFor(listener, arrival))
        .map((listener) => ({ ...arrival, listener: listener.name })),
    );
    if (rows.length === 0) return;

    await db.run(sql`
      insert into ${this.#table} (message_id, listener, type, version, key, payload, headers, run_at)
      select id, listener, type, version, key, coalesce(payload, 'null'), headers,
             now() + coalesce("delayMs", 0) * interval '1 millisecond'
      from jsonb_to_recordset(${json(rows)}) as arrival (
        id uuid, listener text, type text, version integer, key text, payload jsonb, headers jsonb,
        "delayMs" float8
      )
      on conflict (message_id, listener) do nothing
    `);
  }

  /** Leases due rows that are first in line for their listener and key, by moving their time on. */
  claim(db: Queries, limit: number, leaseMs: number, onlyKey?: string): Promise<InboxRow[]> {
    const listeners = this.listeners.map(({ name }) => name);

    return db.rows(sql`
      update ${this.#table} set run_at = ${after(leaseMs)}
      where id = any(array(
        select id from ${this.#table} as due
        where status = 'pending' and run_at <= now()
          and listener = any(${opaque(listeners, 'text[]')})
          ${onlyKey === undefined ? empty : sql`and key = ${onlyKey}`}
          and (key is null or id = (
            select min(id) from ${this.#table}
            where status = 'pending' and listener = due.listener and key = due.key
          ))
        order by run_at, id
        limit ${opaque(limit, 'integer')}
        for update skip locked
      ))
      returning id as position, message_id as id, listener, type, version, key, payload, headers,
                attempts, outages
    `);
  }

  async renewLeases(db: Queries, positions: readonly bigint[], leaseMs: number): Promise<void> {
    await db.run(sql`
      update ${this.#table} set run_at = ${after(leaseMs)}
      where id = any(array(
        select id from ${this.#table}
        where id = any(${positions}) and status = 'pending'
        for update skip locked
      ))
    `);
  }

  /** Returns how many of the rows were not done already. */
  markDone(db: Queries, positions: readonly bigint[]): Promise<number> {
    return db.run(sql`
      update ${this.#table} set status = 'done', finished_at = now()
      where id = any(${opaque(positions, 'bigint[]')}) and status <> 'done'
    `);
  }

  async postpone(db: Queries, position: bigint, next: Postponement): Promise<void> {
    await db.run(sql`
      update ${this.#table}
      set status = ${next.status}, run_at = ${after(next.delayMs)}, attempts = ${next.attempts},
          outages = ${next.outages}, last_error = ${next.error},
          finished_at = case when ${next.status === 'dead'} then now() end
      where id = ${position} and status <> 'done'
    `);
  }
}

function after(delayMs: number): Sql {
  return sql`now() + ${delayMs}::float8 * interval '1 millisecond'`;
}
