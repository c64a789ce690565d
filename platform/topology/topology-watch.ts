import { EventEmitter, once } from 'node:events';
import type { Notifications } from '../database/notifications.ts';
import { coalesce } from '../kernel/coalesce.ts';
import type { Queries } from '../kernel/sql.ts';
import type { Logger } from '../telemetry/logger.ts';
import { HEARTBEAT_MS, type KnownProcess, listProcesses } from './processes.ts';
import { readTopology, TOPOLOGY_CHANNEL } from './record.ts';
import { isPaused, type Placement, placementOf, type Topology } from './topology.ts';

/** One process's view of the topology. Notifications keep it fresh, and a poll in case one is lost. */
export class TopologyWatch implements Disposable {
  #current: Topology = { revision: 0, placements: {} };
  #processes: readonly KnownProcess[] = [];
  #pauseSeenAt = 0;
  #poll: NodeJS.Timeout | undefined;

  readonly #db: Queries;
  readonly #events = new EventEmitter<{ read: [] }>().setMaxListeners(0);

  /** Reads the record again. */
  readonly refresh = coalesce(() => this.#read());

  static async start(
    db: Queries,
    notifications: Notifications,
    log: Logger,
  ): Promise<TopologyWatch> {
    const watch = new TopologyWatch(db);

    function refresh(): void {
      watch.refresh().catch((err: unknown) => log.debug({ err }, 'Cannot read the topology'));
    }

    await notifications.listen(TOPOLOGY_CHANNEL, { onMessage: refresh, onReconnect: refresh });
    await watch.refresh();
    watch.#poll = setInterval(refresh, HEARTBEAT_MS).unref();
    return watch;
  }

  private constructor(db: Queries) {
    this.#db = db;
  }

  get current(): Topology {
    return this.#current;
  }

  get processes(): readonly KnownProcess[] {
    return this.#processes;
  }

  /** When some module's data was last seen frozen. Any call may have been waiting for it until then. */
  get lastPausedAt(): number {
    return this.#hasPause() ? Date.now() : this.#pauseSeenAt;
  }

  placementOf(module: string): Placement {
    return placementOf(this.#current, module);
  }

  /** Calls `listener` after every reading, changed or not, so that it can retry what it failed at. */
  onRead(listener: () => void): Disposable {
    this.#events.on('read', listener);
    return { [Symbol.dispose]: () => void this.#events.off('read', listener) };
  }

  /** The module's placement once its data is no longer frozen, or when calls should stop waiting. */
  async afterPause(module: string): Promise<Placement> {
    await this.refresh();
    while (isPaused(this.placementOf(module))) {
      const signal = AbortSignal.timeout(HEARTBEAT_MS);
      await once(this.#events, 'read', { signal }).catch(() => undefined);
    }
    return this.placementOf(module);
  }

  [Symbol.dispose](): void {
    clearInterval(this.#poll);
  }

  async #read(): Promise<void> {
    const topology = await readTopology(this.#db);
    this.#processes = await listProcesses(this.#db);

    this.#pauseSeenAt = this.lastPausedAt;
    this.#current = topology;
    this.#events.emit('read');
  }

  #hasPause(): boolean {
    return Object.values(this.#current.placements).some(isPaused);
  }
}
