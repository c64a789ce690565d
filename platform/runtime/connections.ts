import type { DatabaseAddress } from '../database/addresses.ts';
import type { PoolOptions } from '../database/connection-pool.ts';
import type { Storage } from '../database/migration-history.ts';
import { provision } from '../database/provision.ts';
import { Unavailable } from '../kernel/errors.ts';
import { platformStorage } from '../storage/platform-storage.ts';
import type { TopologyWatch } from '../topology/topology-watch.ts';
import type { Databases } from './databases.ts';

type Shared = Pick<PoolOptions, 'size' | 'telemetry' | 'log'>;

/** Brings each schema up to date, and says how its role connects. */
export class Connections {
  readonly #databases: Databases;
  readonly #shared: Shared;

  constructor(databases: Databases, shared: Shared) {
    this.#databases = databases;
    this.#shared = shared;
  }

  async toPlatform(): Promise<PoolOptions & DatabaseAddress> {
    await this.#databases.claimOwnership();
    const address = await this.#signIn(platformStorage, null);
    return { ...(await this.#optionsFor(platformStorage)), ...address };
  }

  /** A pool with these options follows the module's data when it moves. */
  async toModule(storage: Storage, topology: TopologyWatch): Promise<PoolOptions> {
    let latest: { location: string | null; address: Promise<DatabaseAddress> } | undefined;

    const urlAt = async (location: string | null): Promise<string> => {
      if (latest?.location !== location) {
        latest = { location, address: this.#signIn(storage, location) };
        latest.address.catch(() => (latest = undefined));
      }
      return (await latest.address).url;
    };

    async function locate({ wait }: { wait: boolean }): Promise<string> {
      try {
        const { database, move } = wait
          ? await topology.afterPause(storage.name)
          : topology.placementOf(storage.name);
        if (wait && move?.pausedUntil) throw new Error('A move of its data was left unfinished.');
        return await urlAt(database);
      } catch (cause) {
        throw new Unavailable(`The database of ${storage.name}`, { cause });
      }
    }

    const url = await urlAt(topology.placementOf(storage.name).database);
    return { ...(await this.#optionsFor(storage)), url, locate };
  }

  async #signIn(storage: Storage, location: string | null): Promise<DatabaseAddress> {
    const given = await this.#databases.addressAt(storage.name, location);
    return (await provision(given, storage)).address;
  }

  async #optionsFor({ name }: Storage): Promise<Omit<PoolOptions, 'url'>> {
    const { url, directUrl } = await this.#databases.homeOf(name);
    const isPooled = url !== directUrl;
    const preparedStatements = this.#databases.settings.preparedStatements ?? !isPooled;
    return { ...this.#shared, module: name, preparedStatements };
  }
}
