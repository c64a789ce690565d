import { within } from '../kernel/deadline.ts';
import { Unavailable } from '../kernel/errors.ts';
import { REQUEST_TIMEOUT_MS } from './client.ts';

/** A relay has other destinations to serve, so a slow connection is left to finish by itself. */
const CONNECTION_PATIENCE_MS = 1000;

interface Connectable {
  connect(): Promise<void>;
  disconnect(): Promise<void>;
}

/**
 * A producer or admin client that is replaced after any failure. One that has failed can keep a dead
 * socket or an old list of leaders, and go on failing after Kafka is back.
 */
export class Renewable<Client extends Connectable> implements AsyncDisposable {
  readonly #create: () => Client;
  #current: { client: Client; connected: Promise<void> } | undefined;
  #closed = false;

  constructor(create: () => Client) {
    this.#create = create;
  }

  async use<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
    if (this.#closed) throw new Unavailable('Kafka');
    const { client, connected } = (this.#current ??= this.#connect());

    try {
      await within(CONNECTION_PATIENCE_MS, connected);
      return await within(REQUEST_TIMEOUT_MS, work(client)).catch((error: unknown) => {
        void this.#discard(client);
        throw error;
      });
    } catch (cause) {
      throw new Unavailable('Kafka', { cause });
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#closed = true;
    if (!this.#current) return;

    const { client, connected } = this.#current;
    const closed = Promise.allSettled([connected]).then(() => this.#discard(client));
    await Promise.allSettled([within(CONNECTION_PATIENCE_MS, closed)]);
  }

  #connect(): { client: Client; connected: Promise<void> } {
    const client = this.#create();
    const connected = client.connect();
    connected.catch(() => this.#discard(client));
    return { client, connected };
  }

  async #discard(client: Client): Promise<void> {
    if (this.#current?.client === client) this.#current = undefined;
    await Promise.allSettled([client.disconnect()]);
  }
}
