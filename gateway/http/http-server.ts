import type { Socket } from 'node:net';
import fastify, { type FastifyInstance } from 'fastify';
import { messageOf, propertyOf } from '#platform/kernel/errors.ts';
import type { Logger } from '#platform/telemetry/logger.ts';
import { CORRELATION_HEADER, correlationIdOf } from './correlation.ts';

/** How long a client has to send its request. An answer, such as a stream, may take longer. */
const RECEIVE_TIMEOUT_MS = 60_000;

/** How long a connection that is open when the server closes has to start its first request. */
const FIRST_BYTE_MS = 1000;

/** A server with no routes yet. A request's `id` is its correlation id. */
export function createHttpServer(log: Logger): FastifyInstance {
  const server = fastify({
    genReqId: correlationIdOf,
    return503OnClosing: false,
    requestTimeout: RECEIVE_TIMEOUT_MS,
  });

  server.addHook('onRequest', (request, reply, done) => {
    reply.header(CORRELATION_HEADER, request.id);
    done();
  });

  server.setErrorHandler((err, { id: correlationId }, reply) => {
    const status = Number(propertyOf(err, 'statusCode') ?? 500);
    if (status >= 500) log.error({ err, correlationId }, 'A request failed');

    const message = status >= 500 ? 'Something went wrong on our side.' : messageOf(err);
    const code = status >= 500 ? 'INTERNAL_SERVER_ERROR' : 'BAD_REQUEST';
    return reply
      .status(status)
      .send({ errors: [{ message, extensions: { code, correlationId } }] });
  });

  dropUnusedConnectionsOnClose(server);
  return server;
}

/** Browsers and `fetch` connect ahead of need. Node does not count those as idle, and would wait for them. */
function dropUnusedConnectionsOnClose(server: FastifyInstance): void {
  const connections = new Set<Socket>();
  server.server.on('connection', (socket) => {
    connections.add(socket);
    socket.once('close', () => connections.delete(socket));
  });

  function dropUnused(): void {
    for (const socket of connections) if (socket.bytesRead === 0) socket.destroy();
  }

  server.addHook('preClose', (done) => {
    setTimeout(dropUnused, FIRST_BYTE_MS).unref();
    done();
  });
}
