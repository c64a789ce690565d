import type { FastifyInstance } from 'fastify';
import { Executor } from '#gateway/execution/executor.ts';
import { composeSupergraph } from '#gateway/execution/supergraph.ts';
import { serveGateway } from '#gateway/gateway.ts';
import type { Authenticate } from '#platform/access/credentials.ts';
import { subgraphOf } from '#platform/graphql/subgraph.ts';
import { serveConsolePage } from './console/page-route.ts';
import { ReadinessSurvey } from './console/readiness-survey.ts';
import { platformResolvers } from './console/resolvers.ts';
import { platformSubgraph } from './console/subgraph.ts';
import type { Runtime } from './runtime.ts';

/** Serves what clients use: `/graphql` and all that goes with it, and `/console`. */
export async function servePublicApi(
  server: FastifyInstance,
  runtime: Runtime,
  authenticate: Authenticate,
): Promise<Executor> {
  const { modules, platform, pool, notifications, topology } = runtime;

  const readiness = new ReadinessSurvey(platform);
  server.addHook('onClose', (_server, done) => {
    readiness[Symbol.dispose]();
    done();
  });

  const subgraphs = [
    ...modules.map(subgraphOf),
    platformSubgraph(platformResolvers(runtime, readiness)),
  ];
  const executor = new Executor(composeSupergraph(subgraphs), platform);

  // Loading the planner holds up the process, so it is not left for a client's request to cause.
  async function prepareForExtraction(): Promise<void> {
    const isWhole = modules.every(({ name }) => topology.placementOf(name).runner === 'monolith');
    if (!isWhole) await executor.loadPlanner();
  }
  await prepareForExtraction();
  topology.onRead(() => {
    prepareForExtraction().catch((err: unknown) => platform.log.error({ err }, 'Cannot plan'));
  });

  await serveGateway(server, {
    modules,
    platform,
    executor,
    authenticate,
    db: pool.db,
    notifications,
  });
  await serveConsolePage(server);
  return executor;
}
