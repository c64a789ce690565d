import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { GraphQLError } from 'graphql';
import type { Authenticate } from '#platform/access/credentials.ts';
import type { Notifications } from '#platform/database/notifications.ts';
import type { Queries } from '#platform/database/sql.ts';
import { AccessDenied, ExpectedError } from '#platform/kernel/errors.ts';
import { Call } from '#platform/modules/call.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';
import type { Platform } from '#platform/modules/host.ts';
import { createApolloServer, type RequestContext } from './apollo.ts';
import type { Executor } from './execution/executor.ts';
import { serveWebhooks } from './http/webhooks.ts';

export interface GatewayOptions {
  modules: readonly ModuleDescription[];
  platform: Platform;
  executor: Executor;
  authenticate: Authenticate;
  /** The `platform` schema. */
  db: Queries;
  notifications: Notifications;
}

/** Serves the public API at `/graphql`. It stops when the server closes. */
export async function serveGateway(
  server: FastifyInstance,
  options: GatewayOptions,
): Promise<void> {
  const { modules, platform, executor, authenticate } = options;

  const apollo = createApolloServer(executor, platform.log);
  await apollo.start();
  server.addHook('onClose', () => apollo.stop());

  async function context({ id: correlationId, headers }: FastifyRequest): Promise<RequestContext> {
    try {
      const { actor } = await authenticate(headers.authorization, correlationId);
      return { call: new Call(actor, correlationId) };
    } catch (error) {
      if (!(error instanceof ExpectedError)) throw error;

      const http = { status: error instanceof AccessDenied ? 401 : 503 };
      throw new GraphQLError(error.message, {
        extensions: { code: error.code, correlationId, http },
      });
    }
  }

  server.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    handler: fastifyApolloHandler(apollo, { context }),
  });
  serveWebhooks(server, modules, platform.directory);
}
