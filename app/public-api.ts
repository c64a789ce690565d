import type { ApolloServerPlugin } from '@apollo/server';
import type { FastifyInstance } from 'fastify';
import { Executor } from '#gateway/execution/executor.ts';
import { composeSupergraph } from '#gateway/execution/supergraph.ts';
import { serveGateway } from '#gateway/gateway.ts';
import { serveConsolePage } from '#ops/console/page-route.ts';
import { ReadinessSurvey } from '#ops/console/readiness-survey.ts';
import { platformResolvers } from '#ops/console/resolvers.ts';
import { platformSubgraph } from '#ops/console/subgraph.ts';
import type { Authenticate } from '#platform/access/credentials.ts';
import { subgraphOf } from '#platform/graphql/subgraph.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';

/** Serves what clients use: `/graphql` and all that goes with it, and `/console`. */
export async function servePublicApi(
  server: FastifyInstance,
  runtime: Runtime,
  authenticate: Authenticate,
  plugins?: readonly ApolloServerPlugin[],
): Promise<Executor> {
  const { modules, topology, log } = runtime;

  const readiness = new ReadinessSurvey(runtime);
  server.addHook('onClose', (_server, done) => {
    readiness[Symbol.dispose]();
    done();
  });

  const subgraphs = [
    ...modules.map(subgraphOf),
    platformSubgraph(platformResolvers(runtime, readiness)),
  ];
  const executor = new Executor(composeSupergraph(subgraphs), runtime);

  // Loading the planner holds up the process, so it is not left for a client's request to cause.
  async function prepareForExtraction(): Promise<void> {
    const isWhole = modules.every(({ name }) => topology.placementOf(name).runner === 'monolith');
    if (!isWhole) await executor.loadPlanner();
  }
  await prepareForExtraction();
  topology.onRead(() => {
    prepareForExtraction().catch((err: unknown) => log.error({ err }, 'Cannot plan'));
  });

  await serveGateway(server, { runtime, executor, authenticate, plugins });
  await serveConsolePage(server);
  return executor;
}
