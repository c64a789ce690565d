import { within } from '../kernel/deadline.ts';
import { Unavailable } from '../kernel/errors.ts';
import { REQUEST_TIMEOUT_MS } from './client.ts';
import { Sockets } from './sockets.ts';

/** A relay has other destinations to serve, so a slow connection is left to finish by itself. */
const CONNECTION_PATIENCE_MS = 1000;

interface Connection<Client> {
  readonly client: Client;
  readonly sockets: Sockets;
  readonly connected: Promise<void>;
}

/**
 * A producer or admin client that is replaced after any failure. One that has failed can keep a dead
 * socket or an old list of leaders, and go on failing after Kafka is back.
 */
export class Renewable<Client extends { connect(): Promise<void> }> {
  readonly #create: (sockets: Sockets) => Client;
  #current: Connection<Client> | undefined;
  #isClosed = false;

  constructor(create: (sockets: Sockets) => Client) {
    this.#create = create;
  }

  async use<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
    if (this.#isClosed) throw new Unavailable('Kafka');
    const { client, sockets, connected } = (this.#current ??= this.#connect());

    try {
      await within(CONNECTION_PATIENCE_MS, connected);
      return await within(REQUEST_TIMEOUT_MS, work(client)).catch((error: unknown) => {
        this.#discard(sockets);
        throw error;
      });
    } catch (cause) {
      throw new Unavailable('Kafka', { cause });
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#current?.sockets.close();
  }

  #connect(): Connection<Client> {
    const sockets = new Sockets();
    const client = this.#create(sockets);
    const connected = client.connect();
    connected.catch(() => this.#discard(sockets));
    return { client, sockets, connected };
  }

  #discard(sockets: Sockets): void {
    if (this.#current?.sockets === sockets) this.#current = undefined;
    sockets.close();
  }
}
