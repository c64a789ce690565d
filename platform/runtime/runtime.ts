import { moduleSecrets } from '../access/secrets.ts';
import { AllowanceLedger } from '../allowances/ledger.ts';
import { RequestContext } from '../context/request-context.ts';
import { contractClient } from '../contracts/client.ts';
import { poolSize } from '../database/addresses.ts';
import { ConnectionPool } from '../database/connection-pool.ts';
import { ModuleDatabase } from '../database/module-database.ts';
import { Notifications } from '../database/notifications.ts';
import { readReplicaUrl } from '../database/replica/replica.ts';
import { ModuleHost } from '../hosting/host.ts';
import { inboxDestinations } from '../hosting/inbox-destinations.ts';
import { ModuleRegistry } from '../hosting/registry.ts';
import { onWakeUp, workerWaker } from '../hosting/wake-ups.ts';
import { openKafka } from '../kafka/open-kafka.ts';
import { SYSTEM } from '../kernel/actor.ts';
import type { Contract, ContractClient } from '../kernel/contract.ts';
import type { Destination } from '../messaging/relay.ts';
import { type ModuleDescription, sharingPoolsOf, storageOf } from '../modules/description.ts';
import { openRedis } from '../redis/open-redis.ts';
import type { Redis } from '../redis/redis.ts';
import { RemoteEndpoint } from '../remote/remote-endpoint.ts';
import { ServiceTokens } from '../remote/service-tokens.ts';
import { Transport } from '../remote/transport.ts';
import type { Environment } from '../settings/read-settings.ts';
import { readStoreSettings, type StoreSettings } from '../settings/store-settings.ts';
import { createLogger, type Logger } from '../telemetry/logger.ts';
import { Metrics } from '../telemetry/metrics/metrics.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';
import { openTracing } from '../telemetry/tracing/open-tracing.ts';
import { TopologyWatch } from '../topology/topology-watch.ts';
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
  readonly environment: Environment;
  readonly store: StoreSettings;
  readonly telemetry: Telemetry;
  readonly allowances: AllowanceLedger;
  readonly redis: Redis | undefined;
  readonly log: Logger;
  /** The `platform` schema. */
  readonly pool: ConnectionPool;
  readonly notifications: Notifications;
  readonly metrics: Metrics;
  readonly topology: TopologyWatch;
  readonly registry: ModuleRegistry;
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
  const size = poolSize(databases.settings.connectionBudget, only ? 2 : sharingPoolsOf(modules));
  const connections = new Connections(databases, { size, telemetry, log });

  const toPlatform = await connections.toPlatform();
  const pool = opened.adopt(new ConnectionPool(toPlatform), (pool) => pool.close());
  const notifications = opened.adopt(
    new Notifications(toPlatform.directUrl, pool.db, log),
    (each) => each.close(),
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

  const registry = opened.use(
    new ModuleRegistry({
      modules,
      only,
      role: { background, serving },
      topology,
      open: openHost,
      remote: (module) => new RemoteEndpoint(module, transport),
      log,
    }),
  );
  const shared = { environment, store, registry, telemetry, allowances, redis, log };
  const besidesInboxes = options.destinations?.(notifications, redis) ?? [];

  async function openHost(module: ModuleDescription): Promise<ModuleHost> {
    const poolOptions = await connections.toModule(storageOf(module), topology);
    const replicaUrl = readReplicaUrl(environment, module.name);
    if (module.mostlyIdle && !only) poolOptions.size = 1;
    const database = new ModuleDatabase(module.entities, poolOptions, replicaUrl);
    const wakeWorkers = workerWaker(module.name, notifications, log);

    // What a module hears of itself has no need of a broker.
    const toInboxes = broker
      ? [...inboxDestinations([module], registry), broker.destinationOf(module)]
      : inboxDestinations(modules, registry);
    const destinations = [...toInboxes, ...besidesInboxes];
    return ModuleHost.open({ ...shared, module, database, destinations, broker, wakeWorkers });
  }

  if (background) await onWakeUp(notifications, (name) => registry.hostOf(name)?.messaging.wake());
  await registry.start();

  const running = opened.move();
  return {
    ...shared,
    modules,
    pool,
    notifications,
    metrics,
    topology,
    tokens,
    hosts: () => [...registry.openHosts.values()],
    clientOf: (contract) => contractClient(contract, registry, new RequestContext(SYSTEM)),
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}
