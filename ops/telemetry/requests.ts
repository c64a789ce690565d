import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Telemetry, TraceHeaders } from '#platform/telemetry/telemetry.ts';

const PROBES = /^\/(health\/|metrics$)/;

/** Makes a boundary of each request, which continues the trace that its `traceparent` names. */
export function observeRequests(server: FastifyInstance, telemetry: Telemetry): void {
  server.addHook('onRequest', (request, reply, proceed) => {
    // The route, and never the path: a stranger must not be able to make up labels.
    const route = request.routeOptions.url;
    if (route === undefined || PROBES.test(route) || opensStream(request)) return proceed();

    function serve(): Promise<void> {
      const answered = answerTo(reply);
      proceed();
      return answered;
    }

    const operation = `${request.method} ${route}`;
    telemetry
      .observe({ module: 'gateway', kind: 'request', operation }, serve, parentOf(request))
      .catch(() => undefined);
  });
}

/** A subscription lasts as long as its client likes, which says nothing about latency. */
function opensStream({ headers }: FastifyRequest): boolean {
  return headers.accept === 'text/event-stream' || headers.upgrade !== undefined;
}

function parentOf({ headers: { traceparent, tracestate } }: FastifyRequest): TraceHeaders {
  if (typeof traceparent !== 'string') return {};
  return typeof tracestate === 'string' ? { traceparent, tracestate } : { traceparent };
}

/** Fails on a status of 500 or more, so that the request counts as an error. */
function answerTo({ raw: response }: FastifyReply): Promise<void> {
  return new Promise((resolve, reject) => {
    response.once('close', () => {
      if (response.statusCode < 500) resolve();
      else reject(new Error(`The request was answered with status ${response.statusCode}.`));
    });
  });
}
