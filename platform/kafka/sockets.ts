import { connect, isIP, type Socket } from 'node:net';
import { connect as connectSecurely } from 'node:tls';
import type { ISocketFactory } from 'kafkajs';

const KEEP_ALIVE_MS = 60_000;

/**
 * The sockets of one kafkajs client. Its own `disconnect` misses some, such as those that a retry
 * opens afterwards, and each of them would keep the process alive.
 */
export class Sockets {
  readonly #open = new Set<Socket>();
  #isClosed = false;

  readonly open: ISocketFactory = ({ host, port, ssl, onConnect }) => {
    if (this.#isClosed) throw closedError();

    const servername = isIP(host) ? undefined : host;
    // It is null without TLS, whatever its type says.
    const socket = (ssl as typeof ssl | null)
      ? connectSecurely({ host, port, servername, ...ssl }, onConnect)
      : connect({ host, port }, onConnect);

    this.#open.add(socket);
    socket.once('close', () => this.#open.delete(socket));
    return socket.setKeepAlive(true, KEEP_ALIVE_MS);
  };

  /** For good. With an error, since only that makes kafkajs give up its requests and timers. */
  close(): void {
    this.#isClosed = true;
    for (const socket of this.#open) socket.destroy(closedError());
  }
}

function closedError(): Error {
  return new Error('The client has been closed.');
}
