import pg from 'pg';
import { messageOf, OperatorError } from '../../kernel/errors.ts';
import { newId } from '../../kernel/ids.ts';
import { sql } from '../../kernel/sql.ts';
import { copyTables } from './copy.ts';
import { type Link, pollUntil } from './link.ts';
import {
  isOurs,
  markersOf,
  nameOf,
  removePublication,
  removeSubscription,
  slotOf,
} from './replication-objects.ts';
import { namesOf, type Table } from './tables.ts';

const WORKER_START_MS = 20_000;

/** Replication is close enough behind for a short pause once a change arrives within this. */
const CLOSE_BEHIND_MS = 150;
const CATCH_UP_ROUNDS = 20;

export interface ReplicationEnds {
  readonly module: string;
  readonly source: Link;
  /** The target's server connects to this. */
  readonly sourceUrl: string;
  readonly target: Link;
}

/** Why logical replication cannot carry these tables away, if that can be told beforehand. */
export async function obstacleToReplication(
  { db }: Link,
  tables: readonly Table[],
): Promise<string | undefined> {
  const unlogged = tables.find((table) => !table.isLogged);
  if (unlogged) return `${unlogged.name} is unlogged`;

  const server = await db.first<{ level: string; freeSlots: number }>(sql`
    select current_setting('wal_level') as level,
           current_setting('max_replication_slots')::int - count(*)::int as free_slots
    from pg_replication_slots
  `);
  if (server?.level !== 'logical') return `wal_level is ${server?.level}, not logical`;
  return server.freeSlots > 0 ? undefined : 'no replication slot is free';
}

/** Keeps a copy of a module's tables in step with the source while the store runs. */
export class Replication implements AsyncDisposable {
  readonly #ends: ReplicationEnds;
  readonly #name: string;
  readonly #sender: pg.Client;
  #snapshot = '';

  constructor(ends: ReplicationEnds) {
    this.#ends = ends;
    this.#name = nameOf(ends.module);

    const config = { connectionString: ends.sourceUrl, replication: 'database' };
    this.#sender = new pg.Client(config).on('error', () => undefined);
  }

  /** Sets it up, not yet running. If either server will not have it, it returns the reason. */
  async prepare(tables: readonly Table[]): Promise<string | undefined> {
    const { module, source, target } = this.#ends;
    try {
      await this.#sender.connect();
      await this.#publish(tables);
      await this.#subscribe();
      return undefined;
    } catch (error) {
      if (!(error instanceof pg.DatabaseError)) throw error;

      await removeSubscription(target, module);
      await removePublication(source, module);
      return messageOf(error).split('\n')[0];
    }
  }

  /** Copies the rows as they were when the slot was made. Every later change then follows. */
  async copy(tables: readonly Table[]): Promise<number> {
    const { module, source, target } = this.#ends;

    await source.client.query(`
      begin isolation level repeatable read read only;
      set transaction snapshot ${pg.escapeLiteral(this.#snapshot)}
    `);
    await this.#sender.end();
    const rows = await copyTables(source, target, module, tables);
    await source.client.query('commit');

    await target.client.query(`alter subscription ${this.#name} enable`);
    return rows;
  }

  /** Waits until the target has all that has committed so far. Changes arrive in commit order. */
  async catchUp(): Promise<void> {
    const { module, source, target } = this.#ends;
    const marker = newId();
    const began = Date.now();
    await source.db.run(sql`insert into ${markersOf(module)} values (${marker})`);

    await pollUntil(async () => {
      const state = await target.db.first<{
        arrived: boolean;
        enabled: boolean;
        runs: boolean;
      }>(sql`
        select exists (select from ${markersOf(module)} where id = ${marker}) as arrived,
               subenabled as enabled,
               exists (select from pg_stat_subscription where subid = oid and pid is not null) as runs
        from pg_subscription where ${isOurs(module)}
      `);
      if (state?.arrived) return true;
      if (state?.enabled && (state.runs || Date.now() - began < WORKER_START_MS)) return false;
      throw new OperatorError("Replication has stopped. The target server's log says why.");
    });
  }

  /** Works off the backlog while the store runs, so that little is left for a pause. */
  async closeIn(): Promise<void> {
    for (let round = 0; round < CATCH_UP_ROUNDS; round++) {
      const began = performance.now();
      await this.catchUp();
      if (performance.now() - began < CLOSE_BEHIND_MS) return;
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#sender.end();
  }

  async #publish(tables: readonly Table[]): Promise<void> {
    const { module, source, target } = this.#ends;
    const markers = markersOf(module).text;
    for (const { client } of [source, target]) {
      await client.query(`create table ${markers} (id uuid primary key)`);
    }

    // Once it is published, a table with no way to name its rows refuses updates and deletes.
    for (const { name } of tables.filter((table) => !table.hasKey)) {
      await source.client.query(`alter table ${name} replica identity full`);
    }
    await source.client.query(
      `create publication ${this.#name} for table ${markers}, ${namesOf(tables)}`,
    );
  }

  /** A subscription that made its own slot on the same server would wait for itself for ever. */
  async #subscribe(): Promise<void> {
    const { module, source, sourceUrl, target } = this.#ends;
    const slot = await slotOf(source, module);

    await target.client.query(`
      create subscription ${this.#name} connection ${pg.escapeLiteral(sourceUrl)}
      publication ${this.#name}
      with (slot_name = ${slot}, create_slot = false, copy_data = false, enabled = false,
            streaming = off, disable_on_error = true)
    `);
    const { rows } = await this.#sender.query<{ snapshot_name: string }>(
      `CREATE_REPLICATION_SLOT ${slot} LOGICAL pgoutput EXPORT_SNAPSHOT`,
    );
    this.#snapshot = rows[0]?.snapshot_name ?? '';
  }
}
