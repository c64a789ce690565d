import type { Executor } from '#gateway/execution/executor.ts';
import { promptly, serveHealth } from '#gateway/http/health.ts';
import { createHttpServer } from '#gateway/http/http-server.ts';
import { sharedFanOut } from '#gateway/shared-state.ts';
import { liveUpdateDestinations } from '#gateway/subscriptions/destinations.ts';
import { recordTraffic } from '#ops/console/traffic-record.ts';
import { stockDemoCatalog } from '#ops/demo/demo-catalog.ts';
import { watchForAbandonedMoves } from '#ops/processes/abandoned-moves.ts';
import { Listener } from '#ops/processes/listener.ts';
import { joinStore } from '#ops/processes/membership.ts';
import { Supervisor } from '#ops/processes/supervisor.ts';
import { observeServer } from '#ops/telemetry/observe-server.ts';
import { answerSizeIn, budgetSettings } from '#platform/budget/limits.ts';
import { messageOf, Unavailable } from '#platform/kernel/errors.ts';
import { sql } from '#platform/kernel/sql.ts';
import { moduleNamed } from '#platform/modules/description.ts';
import type { Config } from '#platform/project/config.ts';
import { serveInternalRoutes } from '#platform/remote/internal-routes.ts';
import { openRuntime, type Runtime, type RuntimeOptions } from '#platform/runtime/runtime.ts';
import { warnOfUnlistedModules } from '#platform/runtime/unlisted-modules.ts';
import { readSettings } from '#platform/settings/read-settings.ts';
import type { Role } from '#platform/topology/processes.ts';
import { authenticateWith } from './authentication.ts';

/** How long background work has to finish, once the last request has. */
const LAST_WORK_MS = 10_000;

export interface ServerOptions extends Omit<
  RuntimeOptions,
  'background' | 'serving' | 'destinations'
> {
  role?: Role;
  /** Whether the monolith started this process. */
  supervised?: boolean;
  demo?: boolean;
  apollo?: Config['apollo'];
}

export interface RunningServer {
  /** Such as `http://127.0.0.1:4000`. */
  readonly url: string;
  readonly runtime: Runtime;
  /** Absent where the public API is not served: in a worker, and in the process of one module. */
  readonly executor: Executor | undefined;
  /** A stop that takes longer than this is stuck. */
  readonly longestStopMs: number;
  /** Finishes the requests and background work under way, then lets go of everything. */
  stop(): Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { environment, modules, only, role = 'all', supervised = false } = options;
  const module = only === undefined ? null : moduleNamed(modules, only).name;
  const listener = new Listener(environment);

  await using opened = new AsyncDisposableStack();
  const runtime = opened.use(
    await openRuntime({
      ...options,
      background: role !== 'web',
      serving: true,
      destinations: (notifications, redis) =>
        liveUpdateDestinations(modules, sharedFanOut(redis, notifications)),
    }),
  );
  const { registry, tokens, allowances, log } = runtime;
  const supervisor = module ? undefined : opened.use(new Supervisor(runtime, role));
  if (!module) {
    opened.use(watchForAbandonedMoves(runtime));
    await warnOfUnlistedModules(runtime);
  }

  // Listed as draining until its port has closed: others would take an unlisted URL for a sound one.
  const listing = opened.use(new AsyncDisposableStack());
  const server = opened.adopt(createHttpServer(log), (each) => listener.close(each));
  observeServer(server, runtime);
  opened.use(recordTraffic(runtime));

  let phase: 'starting' | 'serving' | 'stopping' = 'starting';
  const checkDatabases = promptly(
    () => unreachableDatabases(runtime),
    'A database does not answer.',
  );
  serveHealth(server, async () =>
    phase === 'serving' ? checkDatabases() : [`The process is ${phase}.`],
  );

  let executor: Executor | undefined;
  if (role !== 'worker') {
    const authenticate = authenticateWith(registry);
    const hostOf = (name: string) => registry.openHosts.get(name);
    serveInternalRoutes(server, {
      hostOf,
      tokens,
      authenticate,
      allowances,
      answerSize: answerSizeIn(readSettings(budgetSettings, environment)),
    });

    if (!module) {
      // Loaded here, so that a process with no use for the gateway starts sooner and stays smaller.
      const { servePublicApi } = await import('./public-api.ts');
      executor = await servePublicApi(server, runtime, authenticate, options.apollo?.plugins);
    }
  }

  if (options.demo && registry.has('catalog')) await stockDemo(runtime);
  const { url, internalUrl } = await listener.open(server);
  const membership = listing.use(
    await joinStore(runtime, supervisor, { module, role, supervised, url: internalUrl }),
  );

  phase = 'serving';
  opened.defer(() => {
    phase = 'stopping';
    return listener.drain(server, () => membership.drain());
  });

  const running = opened.move();
  const longestStopMs = listener.longestStopMs + LAST_WORK_MS;
  return { url, runtime, executor, longestStopMs, stop: () => running.disposeAsync() };
}

/** A store whose catalog has been extracted is past needing a demo, and must start without it. */
async function stockDemo(runtime: Runtime): Promise<void> {
  try {
    await stockDemoCatalog(runtime);
  } catch (err) {
    if (!(err instanceof Unavailable)) throw err;
    runtime.log.debug({ err }, 'The demo catalog was left out');
  }
}

async function unreachableDatabases(runtime: Runtime): Promise<string[]> {
  const pools = [runtime.pool, ...runtime.hosts().map((host) => host.database.pool)];
  const checks = await Promise.allSettled(pools.map((pool) => pool.db.run(sql`select 1`)));
  return checks.flatMap((check) => (check.status === 'rejected' ? [messageOf(check.reason)] : []));
}
