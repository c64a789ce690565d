import type { FastifyInstance } from 'fastify';
import { Executor } from '#gateway/execution/executor.ts';
import { composeSupergraph } from '#gateway/execution/supergraph.ts';
import { serveGateway } from '#gateway/gateway.ts';
import type { Authenticate } from '#platform/access/credentials.ts';
import { subgraphOf } from '#platform/graphql/subgraph.ts';
import type { Runtime } from './runtime.ts';

/** Serves what clients use: `/graphql` and all that goes with it. */
export async function servePublicApi(
  server: FastifyInstance,
  { modules, platform, pool, notifications }: Runtime,
  authenticate: Authenticate,
): Promise<Executor> {
  const executor = new Executor(composeSupergraph(modules.map(subgraphOf)), platform);

  await serveGateway(server, {
    modules,
    platform,
    executor,
    authenticate,
    db: pool.db,
    notifications,
  });
  return executor;
}
