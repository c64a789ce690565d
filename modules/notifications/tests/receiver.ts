import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** An HTTP server on loopback. It records each request, and answers as `respond` does. */
export async function startReceiver(respond = (response) => response.end()) {
  const receiver = { requests: [], connections: 0, respond };
  const server = createServer(async (request, response) => {
    receiver.requests.push({
      path: request.url,
      headers: request.headers,
      body: await text(request),
    });
    receiver.respond(response);
  });
  server.on('connection', () => receiver.connections++);

  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();

  function stop() {
    server.close();
    server.closeAllConnections();
  }

  return Object.assign(receiver, { port, url: `http://127.0.0.1:${port}/hooks`, stop });
}

/** Answers with each status in turn, and with the last from then on. */
export function answering(...statuses) {
  return (response) =>
    response.writeHead(statuses.length > 1 ? statuses.shift() : statuses[0]).end();
}
