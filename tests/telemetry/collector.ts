import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** An OTLP collector on loopback. It reads JSON into `spans`, and keeps every request as it came. */
export async function startCollector({ status = 200 } = {}) {
  const requests = [];
  const spans = [];

  const server = createServer(async (request, response) => {
    const { url, headers } = request;
    const body = (await buffer(request)).toString();
    requests.push({ url, headers, body });

    const isJson = headers['content-type'] === 'application/json';
    if (isJson) spans.push(...spansIn(JSON.parse(body)));
    response.writeHead(status).end(isJson ? '{}' : undefined);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    requests,
    spans,
    settings: {
      OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${server.address().port}`,
      OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
      OTEL_BSP_SCHEDULE_DELAY: '50',
    },
    async [Symbol.asyncDispose]() {
      server.closeAllConnections();
      await server[Symbol.asyncDispose]();
    },
  };
}

function spansIn({ resourceSpans }) {
  return resourceSpans.flatMap(({ resource, scopeSpans }) =>
    scopeSpans.flatMap(({ scope, spans }) =>
      spans.map((span) => ({
        ...span,
        scope: scope.name,
        service: valuesOf(resource.attributes)['service.name'],
        attributes: valuesOf(span.attributes),
      })),
    ),
  );
}

function valuesOf(attributes) {
  return Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));
}
