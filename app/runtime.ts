import { contractClient } from '#platform/contracts/client.ts';
import { poolSize } from '#platform/database/addresses.ts';
import { ConnectionPool, type PoolOptions } from '#platform/database/connection-pool.ts';
import type { Storage } from '#platform/database/migration-history.ts';
import { ModuleDatabase } from '#platform/database/module-database.ts';
import { Notifications } from '#platform/database/notifications.ts';
import { provision } from '#platform/database/provision.ts';
import { SYSTEM } from '#platform/kernel/actor.ts';
import type { Contract, ContractClient } from '#platform/kernel/contract.ts';
import { Unavailable } from '#platform/kernel/errors.ts';
import type { Destination } from '#platform/messaging/relay.ts';
import { Call } from '#platform/modules/call.ts';
import { type ModuleDescription, storageOf } from '#platform/modules/description.ts';
import type { Directory } from '#platform/modules/directory.ts';
import { ModuleHost, type Platform } from '#platform/modules/host.ts';
import { inboxDestinations } from '#platform/modules/inbox-destinations.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { readStoreSettings } from '#platform/settings/store-settings.ts';
import { platformStorage } from '#platform/storage/platform-storage.ts';
import { createLogger, type Logger } from '#platform/telemetry/logger.ts';
import { NO_TELEMETRY, type Telemetry } from '#platform/telemetry/telemetry.ts';
import { Databases } from './databases.ts';

export interface RuntimeOptions {
  environment: Environment;
  modules: readonly ModuleDescription[];
  /** Whether this process relays events and handles inboxes. A command that soon ends does not. */
  background: boolean;
  /** Where events go besides the modules' inboxes. */
  destinations?: (notifications: Notifications) => Destination[];
  telemetry?: Telemetry;
  log?: Logger;
}

/** The modules of a store at work, with no HTTP server. Commands and the server both stand on it. */
export interface Runtime extends AsyncDisposable {
  readonly modules: readonly ModuleDescription[];
  readonly platform: Platform;
  /** The `platform` schema. */
  readonly pool: ConnectionPool;
  readonly notifications: Notifications;
  /** The modules that run in this process. */
  hosts(): ModuleHost[];
  /** Calls a module with the store's own authority. A client remembers what it has read. */
  clientOf<Of extends Contract>(contract: Of): ContractClient<Of>;
}

export async function openRuntime(options: RuntimeOptions): Promise<Runtime> {
  const { environment, modules, background } = options;
  const { telemetry = NO_TELEMETRY, log = createLogger(environment) } = options;

  const hosts = new Map<string, ModuleHost>();
  const directory = directoryOf(hosts);
  const platform = {
    environment,
    store: readStoreSettings(environment),
    directory,
    telemetry,
    log,
  };

  // What has been opened is closed in reverse order, also when a later step fails.
  await using opened = new AsyncDisposableStack();
  const databases = opened.use(new Databases(environment, log));
  const size = poolSize(databases.settings.connectionBudget, modules.length + 1);

  const shared = await signIn(databases, platformStorage, size, platform);
  const pool = opened.adopt(new ConnectionPool(shared), (pool) => pool.close());
  const notifications = opened.adopt(new Notifications(shared.directUrl, pool.db, log), (each) =>
    each.close(),
  );
  const destinations = [
    ...inboxDestinations(modules, directory),
    ...(options.destinations?.(notifications) ?? []),
  ];

  for (const module of modules) {
    const poolOptions = await signIn(databases, storageOf(module), size, platform);
    const database = opened.adopt(new ModuleDatabase(module.entities, poolOptions), (each) =>
      each.close(),
    );
    hosts.set(module.name, await ModuleHost.open({ module, platform, database, destinations }));
  }

  opened.defer(
    async () => void (await Promise.all([...hosts.values()].map((host) => host.stop()))),
  );
  for (const host of hosts.values()) await host.start({ background });

  const running = opened.move();
  return {
    modules,
    platform,
    pool,
    notifications,
    hosts: () => [...hosts.values()],
    clientOf: (contract) => contractClient(contract, directory, new Call(SYSTEM)),
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}

/** Brings a schema up to date, and says how its role connects. */
async function signIn(
  databases: Databases,
  storage: Storage,
  size: number,
  { telemetry, log }: Platform,
): Promise<PoolOptions & { directUrl: string }> {
  const { address } = await provision(await databases.addressOf(storage.name), storage);
  const isPooled = address.url !== address.directUrl;
  const preparedStatements = databases.settings.preparedStatements ?? !isPooled;
  return { module: storage.name, ...address, size, preparedStatements, telemetry, log };
}

function directoryOf(hosts: ReadonlyMap<string, ModuleHost>): Directory {
  return {
    hostOf: (module) => hosts.get(module),
    endpointOf(module) {
      const host = hosts.get(module);
      if (!host) throw new Unavailable(`The ${module} module`);
      return host;
    },
  };
}
