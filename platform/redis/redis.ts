import { createClient } from 'redis';
import { backoffMs } from '../kernel/backoff.ts';
import { within } from '../kernel/deadline.ts';
import type { Logger } from '../telemetry/logger.ts';

/** The longest that a request waits. After one such wait, none does until Redis answers again. */
const PATIENCE_MS = 250;

/** A connection that has gone silent is replaced, since it may never be told that it is dead. */
const PING_INTERVAL_MS = 2000;
const SILENCE_MS = 6000;
const RECONNECT_DELAYS = { firstDelayMs: 100, longestDelayMs: 1000 };

/** In one step, so that no counter is ever left without an end. */
const COUNT = `
  local count = redis.call('incrby', KEYS[1], ARGV[1])
  if count <= 0 then redis.call('del', KEYS[1]) return { 0, 0 } end
  if redis.call('pttl', KEYS[1]) < 0 then redis.call('pexpire', KEYS[1], ARGV[2]) end
  return { count, redis.call('pttl', KEYS[1]) }`;

export interface ChannelListener {
  onMessage: (message: string) => void;
  /** Messages may have gone unheard before this. */
  onSubscribed: () => void;
}

/**
 * Redis as something that a store can do without. Nothing here throws, or waits for a server that is
 * down: a command that fails gives undefined, and its caller falls back.
 */
export class Redis implements Disposable {
  readonly #client: ReturnType<typeof clientOf>;
  readonly #prefix: string;
  readonly #log: Logger;
  #isFailing = false;
  #isStalled = false;

  constructor(url: string, prefix: string, log: Logger) {
    this.#prefix = prefix;
    this.#log = log;
    this.#client = clientOf(url);
    this.#client.on('error', (error) => this.#noteFailure(error));
    this.#client.on('ready', () => (this.#isFailing = false));
    this.#client.connect().catch(() => undefined);
  }

  get isUp(): boolean {
    return this.#client.isReady && !this.#isStalled;
  }

  async get(key: string): Promise<string | undefined> {
    return (await this.#attempt(() => this.#client.get(this.#prefix + key))) ?? undefined;
  }

  /** Nobody waits for it. */
  set(key: string, value: string, lifeMs: number): void {
    const expiration = { type: 'PX', value: lifeMs } as const;
    void this.#attempt(() => this.#client.set(this.#prefix + key, value, { expiration }));
  }

  /** Adds to a counter that lasts `windowMs` from its first use, or until it is back at 0. */
  async count(
    key: string,
    uses: number,
    windowMs: number,
  ): Promise<[count: number, remainingMs: number] | undefined> {
    const input = { keys: [this.#prefix + key], arguments: [String(uses), String(windowMs)] };
    return (await this.#attempt(() => this.#client.eval(COUNT, input))) as
      [number, number] | undefined;
  }

  /** Returns how many processes heard it. */
  publish(channel: string, message: string): Promise<number | undefined> {
    return this.#attempt(() => this.#client.publish(this.#prefix + channel, message));
  }

  /** Now if Redis is up, and again whenever it comes back. */
  subscribe(channel: string, { onMessage, onSubscribed }: ChannelListener): void {
    const subscribe = (): void => {
      this.#client
        .subscribe(this.#prefix + channel, onMessage)
        .then(onSubscribed, (error: unknown) => this.#noteFailure(error));
    };

    this.#client.on('ready', subscribe);
    if (this.#client.isReady) subscribe();
  }

  [Symbol.dispose](): void {
    this.#isFailing = true;
    if (this.#client.isOpen) this.#client.destroy();
  }

  async #attempt<Reply>(send: () => Promise<Reply>): Promise<Reply | undefined> {
    if (!this.isUp) return undefined;

    const outcome = send().catch((error: unknown) => void this.#noteFailure(error));
    try {
      return await within(PATIENCE_MS, outcome);
    } catch (error) {
      this.#noteFailure(error);
      this.#isStalled = true;
      void outcome.then(() => (this.#isStalled = false));
      return undefined;
    }
  }

  #noteFailure(err: unknown): void {
    if (!this.#isFailing) this.#log.warn({ err }, 'Redis is failing, and the store does without');
    this.#isFailing = true;
  }
}

function clientOf(url: string) {
  return createClient({
    url,
    // In this protocol one connection can both subscribe and send commands.
    RESP: 3,
    maintNotifications: 'disabled',
    disableOfflineQueue: true,
    pingInterval: PING_INTERVAL_MS,
    socket: {
      socketTimeout: SILENCE_MS,
      reconnectStrategy: (failures) => backoffMs(RECONNECT_DELAYS, failures + 1),
    },
  });
}
