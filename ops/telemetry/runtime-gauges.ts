import type { ConnectionPool } from '#platform/database/connection-pool.ts';
import type { ModuleHost } from '#platform/hosting/host.ts';
import { messageGauges } from '#platform/messaging/gauges.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import type { Gauge } from '#platform/telemetry/metrics/gauges.ts';

/** The gauges of this process, and of the modules that run in it now. */
export function runtimeGauges(runtime: Runtime): Gauge[] {
  const hosts = runtime.hosts();

  return [
    ...poolGauges('platform', runtime.pool),
    ...hosts.flatMap(({ module, database }) => poolGauges(module.name, database.pool)),
    {
      name: 'resident_memory_bytes',
      help: 'The memory that this process holds.',
      read: () => [{ labels: {}, value: process.memoryUsage.rss() }],
    },
    // Last, so that a module's gauge cannot take the name of one of those.
    ...hosts.flatMap(moduleGauges),
  ];
}

function poolGauges(module: string, { usage }: ConnectionPool): Gauge[] {
  return [
    {
      name: 'pool_size',
      help: 'The most connections that a pool opens.',
      read: () => [{ labels: { module }, value: usage.size }],
    },
    {
      name: 'pool_connections',
      help: 'The open connections of a pool.',
      read: () => [
        { labels: { module, state: 'busy' }, value: usage.open - usage.idle },
        { labels: { module, state: 'idle' }, value: usage.idle },
      ],
    },
    {
      name: 'pool_waiting',
      help: 'Statements and transactions that wait for a connection.',
      read: () => [{ labels: { module }, value: usage.waiting }],
    },
  ];
}

function moduleGauges({ module, database }: ModuleHost): Gauge[] {
  const { name, gauges = [] } = module;

  return [...messageGauges(name), ...gauges].map((gauge) => ({
    ...gauge,
    read: async () => [{ labels: { module: name }, value: await gauge.read(database.pool.db) }],
  }));
}
