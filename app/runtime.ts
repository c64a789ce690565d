import { moduleSecrets } from '#platform/access/secrets.ts';
import { AllowanceLedger } from '#platform/allowances/ledger.ts';
import { contractClient } from '#platform/contracts/client.ts';
import { poolSize } from '#platform/database/addresses.ts';
import { ConnectionPool } from '#platform/database/connection-pool.ts';
import { ModuleDatabase } from '#platform/database/module-database.ts';
import { Notifications } from '#platform/database/notifications.ts';
import { readReplicaUrl } from '#platform/database/replica/replica.ts';
import { openKafka } from '#platform/kafka/open-kafka.ts';
import { SYSTEM } from '#platform/kernel/actor.ts';
import type { Contract, ContractClient } from '#platform/kernel/contract.ts';
import type { Destination } from '#platform/messaging/relay.ts';
import { Call } from '#platform/modules/call.ts';
import { type ModuleDescription, storageOf } from '#platform/modules/description.ts';
import { ModuleHost, type Platform } from '#platform/modules/host.ts';
import { Hosting } from '#platform/modules/hosting.ts';
import { inboxDestinations } from '#platform/modules/inbox-destinations.ts';
import { onWakeUp, workerWaker } from '#platform/modules/wake-ups.ts';
import { openRedis } from '#platform/redis/open-redis.ts';
import type { Redis } from '#platform/redis/redis.ts';
import { RemoteEndpoint } from '#platform/remote/remote-endpoint.ts';
import { ServiceTokens } from '#platform/remote/service-tokens.ts';
import { Transport } from '#platform/remote/transport.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { readStoreSettings } from '#platform/settings/store-settings.ts';
import { createLogger, type Logger } from '#platform/telemetry/logger.ts';
import { Metrics } from '#platform/telemetry/metrics/metrics.ts';
import type { Telemetry } from '#platform/telemetry/telemetry.ts';
import { openTracing } from '#platform/telemetry/tracing/open-tracing.ts';
import { TopologyWatch } from '#platform/topology/topology-watch.ts';
import { Connections } from './connections.ts';
import { Databases } from './databases.ts';

export interface RuntimeOptions {
  environment: Environment;
  modules: readonly ModuleDescription[];
  /** The one module to run. Without it, this process runs all that have not been extracted. */
  only?: string;
  /** Whether this process relays events and handles inboxes. A command that soon ends does not. */
  background: boolean;
  /** Whether it is a server. */
  serving?: boolean;
  /** Where events go besides the modules' inboxes. */
  destinations?: (notifications: Notifications, redis: Redis | undefined) => Destination[];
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
  readonly metrics: Metrics;
  readonly topology: TopologyWatch;
  readonly hosting: Hosting;
  readonly tokens: ServiceTokens;
  /** The modules that run in this process now. */
  hosts(): ModuleHost[];
  /** Calls a module with the store's own authority. A client remembers what it has read. */
  clientOf<Of extends Contract>(contract: Of): ContractClient<Of>;
}

export async function openRuntime(options: RuntimeOptions): Promise<Runtime> {
  const { environment, modules, only, background, serving = background } = options;
  const { log = createLogger(environment) } = options;
  const store = readStoreSettings(environment);

  // What has been opened is closed in reverse order, also when a later step fails.
  await using opened = new AsyncDisposableStack();
  const metrics = new Metrics();
  const telemetry = metrics.measuring(
    options.telemetry ?? opened.use(await openTracing(environment, log)),
  );

  const databases = opened.use(new Databases(environment, log));
  const size = poolSize(databases.settings.connectionBudget, only ? 2 : modules.length + 1);
  const connections = new Connections(databases, { size, telemetry, log });

  const shared = await connections.toPlatform();
  const pool = opened.adopt(new ConnectionPool(shared), (pool) => pool.close());
  const notifications = opened.adopt(new Notifications(shared.directUrl, pool.db, log), (each) =>
    each.close(),
  );

  const topology = opened.use(await TopologyWatch.start(pool.db, notifications, log));
  const tokens = await ServiceTokens.of(pool.db, environment);
  const transport = opened.use(new Transport({ environment, topology, tokens, telemetry }));

  const redis = opened.use(serving ? await openRedis(environment, log) : undefined);
  const broker = opened.use(
    background ? await openKafka({ environment, modules, metrics, log }) : undefined,
  );

  const secret = await moduleSecrets('platform', pool.db, { environment, store })('allowances');
  const allowances = new AllowanceLedger({ modules, environment, secret, redis });

  const hosting = opened.use(
    new Hosting({
      modules,
      only,
      role: { background, serving },
      topology,
      open: openHost,
      remote: (module) => new RemoteEndpoint(module, transport),
      log,
    }),
  );
  const platform: Platform = {
    environment,
    store,
    directory: hosting,
    telemetry,
    allowances,
    redis,
    log,
  };
  const besidesInboxes = options.destinations?.(notifications, redis) ?? [];

  async function openHost(module: ModuleDescription): Promise<ModuleHost> {
    const poolOptions = await connections.toModule(storageOf(module), topology);
    const replicaUrl = readReplicaUrl(environment, module.name);
    const database = new ModuleDatabase(module.entities, poolOptions, replicaUrl);
    const wakeWorkers = workerWaker(module.name, notifications, log);

    // What a module hears of itself has no need of a broker.
    const toInboxes = broker
      ? [...inboxDestinations([module], hosting), broker.destinationOf(module)]
      : inboxDestinations(modules, hosting);
    const destinations = [...toInboxes, ...besidesInboxes];
    return ModuleHost.open({ module, platform, database, destinations, broker, wakeWorkers });
  }

  if (background) await onWakeUp(notifications, (name) => hosting.hostOf(name)?.mailroom.wake());
  await hosting.start();

  const running = opened.move();
  return {
    modules,
    platform,
    pool,
    notifications,
    metrics,
    topology,
    hosting,
    tokens,
    hosts: () => [...hosting.openHosts.values()],
    clientOf: (contract) => contractClient(contract, hosting, new Call(SYSTEM)),
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}
