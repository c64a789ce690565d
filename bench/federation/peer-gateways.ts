import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ApolloGateway, LocalGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import { createGatewayRuntime } from '@graphql-hive/gateway-runtime';
import fastify from 'fastify';
import { execute, type GraphQLSchema } from 'graphql';
import { composeSupergraph } from '#gateway/execution/supergraph.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import type { ExecutionContext } from '#platform/graphql/scoped-resolvers.ts';
import { subgraphOf, subgraphSchemaOf } from '#platform/graphql/subgraph.ts';
import { SYSTEM } from '#platform/kernel/actor.ts';
import { moduleNamed } from '#platform/modules/description.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';

const HOST = '127.0.0.1';

/** Each serves a store's subgraphs, calling them in memory and checking no token, and gives its URL. */
export const PEER_GATEWAYS = { apollo: serveApolloGateway, hive: serveHiveGateway };

async function serveApolloGateway(runtime: Runtime): Promise<string> {
  const apollo = new ApolloServer({
    gateway: new ApolloGateway({
      supergraphSdl: supergraphOf(runtime),
      buildService: ({ name }) => new LocalGraphQLDataSource(subgraphNamed(runtime, name)),
    }),
    stopOnTerminationSignals: false,
  });
  await apollo.start();

  const context = (): Promise<ExecutionContext> => Promise.resolve(newContext(runtime));
  const server = fastify().post('/graphql', fastifyApolloHandler(apollo, { context }));
  return server.listen({ host: HOST, port: 0 });
}

async function serveHiveGateway(runtime: Runtime): Promise<string> {
  const gateway = createGatewayRuntime({
    supergraph: supergraphOf(runtime),
    logging: false,
    transports: {
      http: {
        getSubgraphExecutor:
          ({ subgraphName }) =>
          ({ document, variables }) =>
            execute({
              schema: subgraphNamed(runtime, subgraphName),
              document,
              variableValues: variables,
              contextValue: newContext(runtime),
            }) as never,
      },
    },
  });

  const server = createServer((request, response) => void gateway(request, response));
  await once(server.listen(0, HOST), 'listening');
  return `http://${HOST}:${(server.address() as AddressInfo).port}`;
}

function supergraphOf({ modules }: Runtime): string {
  return composeSupergraph(modules.map(subgraphOf)).sdl;
}

function subgraphNamed({ modules }: Runtime, name: string): GraphQLSchema {
  return subgraphSchemaOf(moduleNamed(modules, name));
}

function newContext({ registry }: Runtime): ExecutionContext {
  return { requestContext: new RequestContext(SYSTEM), hosts: registry.local };
}
