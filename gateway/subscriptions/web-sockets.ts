import { once } from 'node:events';
import { type IncomingMessage, type Server, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { handleProtocols } from 'graphql-ws';
import { type WebSocket, WebSocketServer } from 'ws';
import { errorsFor, Rejection } from '../admission/rejection.ts';
import { headersFor, statusOf } from '../http/answers.ts';
import { correlationIdOf } from '../http/correlation.ts';
import { requireAllowedPage } from '../http/origins.ts';
import { senderOf } from '../http/sender.ts';
import { overloaded } from '../limits/concurrency-limiter.ts';
import { LIMITS, requireWithinFixed } from '../limits/limits.ts';
import type { Pipeline } from '../pipeline.ts';
import { Groups } from './groups.ts';
import { speakGraphqlWs } from './web-socket-protocol.ts';

const HEARTBEAT_MS = 12_000;
const CLOSING_MS = 1000;
const GOING_AWAY = 1001;

/** Takes WebSocket upgrades at `/graphql`. Returns the function that closes them all. */
export function serveWebSockets(server: Server, pipeline: Pipeline): () => Promise<void> {
  const { settings, log } = pipeline;
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.body, handleProtocols });
  const byAddress = new Groups<WebSocket>();
  let isStopping = false;

  function upgrade(request: IncomingMessage, connection: Duplex, head: Buffer): void {
    const correlationId = correlationIdOf(request);

    try {
      if (request.url?.split('?')[0] !== '/graphql') {
        throw new Rejection('BAD_REQUEST', 'WebSockets are served at /graphql.');
      }
      requireAllowedPage(request.headers, settings.SEAMLINE_CORS_ORIGINS);
      if (isStopping || sockets.clients.size >= settings.SEAMLINE_MAX_STREAMS) throw overloaded();

      const sender = { ...senderOf(request, correlationId, settings), readOnly: false };
      if (settings.SEAMLINE_RATE_LIMIT) {
        requireWithinFixed('sockets', byAddress.get(sender.address).size + 1);
      }

      sockets.handleUpgrade(request, connection, head, (socket) => {
        byAddress.add(sender.address, socket);
        socket.once('close', () => byAddress.delete(sender.address, socket));
        socket.on('error', (err) => log.debug({ err, correlationId }, 'A WebSocket failed'));
        dropWhenSilent(socket);
        speakGraphqlWs(socket, sender, pipeline);
      });
    } catch (failure) {
      refuseUpgrade(connection, errorsFor(failure, correlationId, log));
    }
  }

  // Other upgrades, such as the h2c that Java's client offers, are served as plain requests.
  Object.assign(server, { shouldUpgradeCallback: asksForWebSocket }).on('upgrade', upgrade);

  return async () => {
    isStopping = true;
    await Promise.all([...sockets.clients].map(sayGoodbye));
  };
}

function asksForWebSocket({ headers }: IncomingMessage): boolean {
  return headers.upgrade?.toLowerCase() === 'websocket';
}

function refuseUpgrade(connection: Duplex, errors: ReturnType<typeof errorsFor>): void {
  const status = statusOf(errors[0]);
  const headers = {
    ...headersFor(errors[0]),
    connection: 'close',
    'content-type': 'application/json',
  };
  const head = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  const lines = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    ...head,
    '',
    JSON.stringify({ errors }),
  ];

  connection.on('error', () => connection.destroy());
  connection.end(lines.join('\r\n'), () => connection.destroy());
}

/** A client that has stopped reading never sees the ping, so this drops it too. */
function dropWhenSilent(socket: WebSocket): void {
  let hasAnswered = true;
  socket.on('pong', () => (hasAnswered = true));

  const heartbeat = setInterval(() => {
    if (hasAnswered) socket.ping();
    else socket.terminate();
    hasAnswered = false;
  }, HEARTBEAT_MS);
  socket.once('close', () => clearInterval(heartbeat));
}

async function sayGoodbye(socket: WebSocket): Promise<void> {
  socket.close(GOING_AWAY, 'The server is stopping');
  await once(socket, 'close', { signal: AbortSignal.timeout(CLOSING_MS) }).catch(() =>
    socket.terminate(),
  );
}
