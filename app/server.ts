import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { Executor } from '#gateway/execution/executor.ts';
import { composeSupergraph } from '#gateway/execution/supergraph.ts';
import { serveGateway } from '#gateway/gateway.ts';
import { serveHealth } from '#gateway/http/health.ts';
import { createHttpServer } from '#gateway/http/http-server.ts';
import { liveUpdateDestinations } from '#gateway/subscriptions/destinations.ts';
import { sql } from '#platform/database/sql.ts';
import { subgraphOf } from '#platform/graphql/subgraph.ts';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import { readSettings, wholeNumber } from '#platform/settings/read-settings.ts';
import { authenticateWith } from './authentication.ts';
import { stockDemoCatalog } from './demo/demo-catalog.ts';
import { openRuntime, type Runtime, type RuntimeOptions } from './runtime.ts';

const settings = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: wholeNumber(0, 65_535).default(4000),
});

export interface ServerOptions extends Omit<RuntimeOptions, 'background' | 'destinations'> {
  demo?: boolean;
}

export interface RunningServer {
  /** Such as `http://127.0.0.1:4000`. */
  readonly url: string;
  readonly runtime: Runtime;
  readonly executor: Executor;
  /** Finishes the requests and background work under way, then lets go of everything. */
  stop(): Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { environment, modules } = options;
  const { HOST: host, PORT: port } = readSettings(settings, environment);
  const supergraph = composeSupergraph(modules.map(subgraphOf));

  await using opened = new AsyncDisposableStack();
  const runtime = opened.use(
    await openRuntime({
      ...options,
      background: true,
      destinations: (notifications) => liveUpdateDestinations(modules, notifications),
    }),
  );
  if (options.demo) await stockDemoCatalog(runtime);

  const { platform, pool, notifications } = runtime;
  const executor = new Executor(supergraph, platform);
  const authenticate = authenticateWith(platform.directory);

  const server = opened.adopt(createHttpServer(platform.log), (each) => each.close());
  serveHealth(server, () => unreachableDatabases(runtime));
  await serveGateway(server, {
    modules,
    platform,
    executor,
    authenticate,
    db: pool.db,
    notifications,
  });
  const url = await listen(server, host, port);

  const running = opened.move();
  return { url, runtime, executor, stop: () => running.disposeAsync() };
}

async function listen(server: FastifyInstance, host: string, port: number): Promise<string> {
  try {
    return await server.listen({ host, port });
  } catch (cause) {
    throw new OperatorError(`Bad setting HOST or PORT: ${messageOf(cause)}`, { cause });
  }
}

async function unreachableDatabases(runtime: Runtime): Promise<string[]> {
  const pools = [runtime.pool, ...runtime.hosts().map((host) => host.database.pool)];
  const checks = await Promise.allSettled(pools.map((pool) => pool.db.run(sql`select 1`)));
  return checks.flatMap((check) => (check.status === 'rejected' ? [messageOf(check.reason)] : []));
}
