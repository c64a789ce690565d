import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { coalesce } from '../../kernel/coalesce.ts';
import { within } from '../../kernel/deadline.ts';
import { type Queries, sql } from '../../kernel/sql.ts';
import { type Environment, moduleSettingName, readSettings } from '../../settings/read-settings.ts';
import type { Logger } from '../../telemetry/logger.ts';
import { postgresUrl } from '../addresses.ts';
import { ConnectionPool, type PoolOptions } from '../connection-pool.ts';

/** Under steady writes a sound replica is always a moment behind, so it gets a few looks. */
const PAUSES_BETWEEN_LOOKS_MS = [1, 3, 6];
const LOOK_TIMEOUT_MS = 500;

/** How long queries go straight to the primary, so that few of them pay for a failed check. */
const REST_WHEN_BEHIND_MS = 250;
const REST_WHEN_DOWN_MS = 5000;

interface Position {
  /** Positions in the logs of two unrelated servers cannot be compared. */
  readonly cluster: string;
  readonly lsn: string;
}

/**
 * @setting DATABASE_REPLICA_URL A read replica for every module.
 * @setting <MODULE>_DATABASE_REPLICA_URL One module's read replica.
 */
export function readReplicaUrl(environment: Environment, module: string): string | undefined {
  const names = [moduleSettingName(module, 'DATABASE_REPLICA_URL'), 'DATABASE_REPLICA_URL'];
  const schema = z.object(Object.fromEntries(names.map((name) => [name, postgresUrl.optional()])));
  const given = readSettings(schema, environment);
  return names.map((name) => given[name]).find((url) => url !== undefined);
}

/** A streaming standby of the server that holds a module's schema. */
export class Replica {
  /**
   * Whether it holds every commit that the primary had reported when this was called. So a reader
   * sees its own writes, and everyone else's, and no client has to carry a position around.
   */
  readonly isCurrent = coalesce(() => this.#check());
  readonly pool: ConnectionPool;

  readonly #primary: Queries;
  readonly #log: Logger;
  #restsUntil = 0;
  #isDown = false;

  /** `options` are the primary's. The role and database stay the module's own, also after a move. */
  constructor(replicaUrl: string, primary: Queries, options: PoolOptions) {
    const { host, search } = new URL(replicaUrl);
    const onReplica = (url: string): string => Object.assign(new URL(url), { host, search }).href;
    const { locate } = options;

    this.#primary = primary;
    this.#log = options.log.child({ module: options.module });
    this.pool = new ConnectionPool({
      ...options,
      url: onReplica(options.url),
      locate: locate && (async (waiting) => onReplica(await locate(waiting))),
    });
  }

  async #check(): Promise<boolean> {
    if (performance.now() < this.#restsUntil) return false;

    try {
      await this.pool.followData({ wait: false });
      const isCurrent = await this.#reaches(await committedPosition(this.#primary));
      if (!isCurrent) this.#restsUntil = performance.now() + REST_WHEN_BEHIND_MS;

      if (this.#isDown) this.#log.info('The read replica answers again');
      this.#isDown = false;
      return isCurrent;
    } catch (err) {
      if (!this.#isDown) this.#log.warn({ err }, 'The read replica cannot be used');
      this.#isDown = true;
      this.#restsUntil = performance.now() + REST_WHEN_DOWN_MS;
      return false;
    }
  }

  async #reaches(position: Position): Promise<boolean> {
    const look = () => within(LOOK_TIMEOUT_MS, hasReplayed(this.pool.db, position));

    for (const pauseMs of PAUSES_BETWEEN_LOOKS_MS) {
      if (await look()) return true;
      await sleep(pauseMs);
    }
    return look();
  }
}

/** A standby is sent only what is flushed, which every reported commit is unless that is turned off. */
async function committedPosition(primary: Queries): Promise<Position> {
  const position = await primary.first<Position>(sql`
    select system_identifier::text as cluster,
      case current_setting('synchronous_commit')
        when 'off' then pg_current_wal_insert_lsn() else pg_current_wal_flush_lsn()
      end::text as lsn
    from pg_control_system()
  `);
  return position as Position;
}

async function hasReplayed(replica: Queries, { cluster, lsn }: Position): Promise<boolean> {
  const standby = await replica.first<{ reached: boolean }>(sql`
    select pg_last_wal_replay_lsn() >= ${lsn}::pg_lsn as reached
    from pg_control_system() where pg_is_in_recovery() and system_identifier::text = ${cluster}
  `);
  if (!standby) throw new Error("It is not a standby of the module's database.");
  return standby.reached;
}
