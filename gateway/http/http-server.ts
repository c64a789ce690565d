import fastify, { type FastifyInstance } from 'fastify';
import { messageOf, propertyOf } from '#platform/kernel/errors.ts';
import type { Logger } from '#platform/telemetry/logger.ts';
import { CORRELATION_HEADER, correlationIdOf } from './correlation.ts';

/** How long a client has to send its request. An answer, such as a stream, may take longer. */
const RECEIVE_TIMEOUT_MS = 60_000;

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

  return server;
}
