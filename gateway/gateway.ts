import type { FastifyInstance } from 'fastify';
import { graphqlRoute } from './http/graphql-route.ts';
import { serveWebhooks } from './http/webhooks.ts';
import { type GatewayOptions, openPipeline } from './pipeline.ts';
import { serveWebSockets } from './subscriptions/web-sockets.ts';

/** Serves the public API at `/graphql`. It stops when the server closes. */
export async function serveGateway(
  server: FastifyInstance,
  options: GatewayOptions,
): Promise<void> {
  const pipeline = await openPipeline(options);
  server.addHook('onClose', async () => await pipeline[Symbol.asyncDispose]());

  server.server.on('connection', () => pipeline.arrivals.noteConnection());
  server.register((routes) => graphqlRoute(routes, pipeline));
  const closeWebSockets = serveWebSockets(server.server, pipeline);
  serveWebhooks(server, options.runtime.modules, options.runtime.registry);

  // Streams never end by themselves, and the server waits for every connection. Sockets close first:
  // a client that saw its subscription complete would not subscribe again elsewhere.
  server.addHook('preClose', async () => {
    await closeWebSockets();
    pipeline.subscriptions.stop();
  });
}
