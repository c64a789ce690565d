import { EventEmitter } from 'node:events';
import type pg from 'pg';
import { identifier, type Queries, sql } from '../kernel/sql.ts';
import type { Logger } from '../telemetry/logger.ts';
import { connectDirectly } from './direct-connection.ts';

const RECONNECT_DELAY_MS = 500;

export interface ChannelListener {
  onMessage(payload: string): void;
  /** Messages sent while the connection was down are gone, so whatever they keep fresh is stale. */
  onReconnect?(): void;
}

/** Hints between the processes of a store, over LISTEN and NOTIFY. They are quick, and not durable. */
export class Notifications {
  readonly #directUrl: string;
  readonly #db: Queries;
  readonly #log: Logger;
  readonly #channels = new EventEmitter<Record<string, [string]>>().setMaxListeners(0);
  readonly #listeners = new Set<ChannelListener>();
  #connection: Promise<pg.Client> | undefined;
  #retry: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(directUrl: string, db: Queries, log: Logger) {
    this.#directUrl = directUrl;
    this.#db = db;
    this.#log = log;
  }

  /** A payload holds less than 8,000 bytes. */
  async send(channel: string, ...payloads: string[]): Promise<void> {
    await this.#db.run(
      sql`select pg_notify(${channel}, payload) from unnest(${payloads}::text[]) as payload`,
    );
  }

  async listen(channel: string, listener: ChannelListener): Promise<void> {
    this.#listeners.add(listener);
    this.#channels.on(channel, (payload) => listener.onMessage(payload));
    await this.#subscribe([channel]);
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#retry);
    const client = await this.#connection?.catch(() => undefined);
    await client?.end();
  }

  async #subscribe(channels: string[]): Promise<void> {
    const client = await (this.#connection ??= this.#connect());
    await client.query(channels.map((channel) => `listen ${identifier(channel).text}`).join(';'));
  }

  async #connect(): Promise<pg.Client> {
    try {
      const client = await connectDirectly(this.#directUrl);
      client.on('notification', ({ channel, payload }) =>
        this.#channels.emit(channel, payload ?? ''),
      );
      client.once('end', () => this.#reconnectLater());
      return client;
    } catch (error) {
      this.#reconnectLater();
      throw error;
    }
  }

  #reconnectLater(): void {
    this.#connection = undefined;
    if (this.#closed) return;

    clearTimeout(this.#retry);
    this.#retry = setTimeout(() => {
      this.#subscribe(this.#channels.eventNames().map(String)).then(
        () => this.#listeners.forEach((listener) => listener.onReconnect?.()),
        (err: unknown) => this.#log.debug({ err }, 'Cannot listen for notifications yet'),
      );
    }, RECONNECT_DELAY_MS);
  }
}
