import { neighbourhoodOf } from '#platform/database/identity.ts';
import { openLink, pollUntil } from '#platform/database/moving/link.ts';
import { provision } from '#platform/database/provision.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import { type Queries, sql } from '#platform/kernel/sql.ts';
import { Databases } from '#platform/runtime/databases.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { platformStorage } from '#platform/storage/platform-storage.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { type KnownProcess, listProcesses } from '#platform/topology/processes.ts';
import { readTopology, recordPlacement } from '#platform/topology/record.ts';
import { type Placement, placementOf, type Topology } from '#platform/topology/topology.ts';

const LOCK_WAIT_MS = 3000;
const FOLLOW_WAIT_MS = 120_000;

/** A command's hold on a store: its databases, its topology and the processes that follow it. */
export class Control implements AsyncDisposable {
  readonly environment: Environment;
  readonly databases: Databases;
  /** The `platform` schema. The lock is this connection's, so only its holder can change the record. */
  readonly db: Queries;

  readonly #opened: AsyncDisposable;
  #topology: Topology = { revision: 0, placements: {} };

  static async open(environment: Environment): Promise<Control> {
    await using opened = new AsyncDisposableStack();
    const databases = opened.use(new Databases(environment, createLogger(environment)));

    const { address } = await provision(await databases.homeOf('platform'), platformStorage);
    const { db } = opened.use(await openLink(address.directUrl));
    const topology = await readTopology(db);

    const control = new Control(environment, databases, db, opened.move());
    control.#topology = topology;
    return control;
  }

  private constructor(
    environment: Environment,
    databases: Databases,
    db: Queries,
    opened: AsyncDisposable,
  ) {
    this.environment = environment;
    this.databases = databases;
    this.db = db;
    this.#opened = opened;
  }

  /** One command at a time changes a store. The lock ends with the command, however that ends. */
  async lock(): Promise<void> {
    const giveUpAt = Date.now() + LOCK_WAIT_MS;
    await pollUntil(async () => {
      if (await this.tryLock()) return true;
      if (Date.now() < giveUpAt) return false;
      throw new OperatorError('Another command is changing the topology. Wait for it to end.');
    });
  }

  async tryLock(): Promise<boolean> {
    const taken = await this.db.first(
      sql`select 1 where pg_try_advisory_lock(hashtext('seamline.topology'))`,
    );
    await this.reread();
    return taken !== undefined;
  }

  async reread(): Promise<void> {
    this.#topology = await readTopology(this.db);
  }

  placementOf(module: string): Placement {
    return placementOf(this.#topology, module);
  }

  async record(module: string, change: Partial<Placement>): Promise<void> {
    const { self: recordedIn } = await neighbourhoodOf(this.db);
    const placement = { ...this.placementOf(module), ...change, recordedIn };
    this.#topology = await recordPlacement(this.db, this.#topology, module, placement);
  }

  async runningProcesses(): Promise<KnownProcess[]> {
    return (await listProcesses(this.db)).filter((each) => each.responsive && !each.draining);
  }

  /** Waits until every running process has carried out the topology as last recorded. */
  async followed(signal?: AbortSignal): Promise<void> {
    const giveUpAt = Date.now() + FOLLOW_WAIT_MS;

    await pollUntil(async () => {
      signal?.throwIfAborted();
      const running = await this.runningProcesses();
      const behind = running.filter(({ revision }) => revision < this.#topology.revision);

      const stuck = behind.find(({ problem }) => problem !== null || Date.now() > giveUpAt);
      if (!stuck) return behind.length === 0;
      throw new OperatorError(
        `The process at ${stuck.url} did not follow: ${stuck.problem ?? 'it took too long'}`,
      );
    });
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#opened[Symbol.asyncDispose]();
  }
}
