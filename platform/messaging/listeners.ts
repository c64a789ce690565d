import type { Delays } from '../kernel/backoff.ts';
import type { Message, MessageType } from '../kernel/message.ts';

/** What a handler can know about a message besides its data. */
export interface Delivery {
  /** The same on every attempt, so it serves as an idempotency key. */
  readonly messageId: string;
  readonly attempt: number;
  readonly isLastAttempt: boolean;
  /** Aborts when this process stops its work. A long handler throws its reason, which uses no attempt. */
  readonly signal: AbortSignal;
}

export interface Handler<Context> {
  readonly message: MessageType;
  handle(context: Context, data: unknown, delivery: Delivery): Promise<unknown>;
}

export interface RetryPolicy extends Delays {
  /** After this many failures the message becomes a dead letter. */
  readonly attempts: number;
}

/**
 * A named consumer in a module's inbox. It handles the messages of one key in order, and retries
 * on its own. Its name is stored with waiting messages, so it must not change.
 */
export interface Listener {
  readonly name: string;
  readonly mode: 'transactional' | 'leased';
  readonly handlers: readonly Handler<unknown>[];
  readonly retry: RetryPolicy;
  /** For a recurring job, the pause between its runs. */
  readonly everyMs?: number;
}

const DEFAULT_RETRY: RetryPolicy = { attempts: 12, firstDelayMs: 200, longestDelayMs: 5 * 60_000 };

export function on<Data, Context>(
  message: MessageType<Data>,
  handle: (context: Context, data: Data, delivery: Delivery) => Promise<unknown>,
): Handler<Context> {
  return { message, handle };
}

/** Its handlers run in the transaction that marks the message done, so each takes effect once. */
export function listener<Work>(
  name: string,
  handlers: readonly Handler<Work>[],
  retry?: Partial<RetryPolicy>,
): Listener {
  return { name, mode: 'transactional', handlers, retry: { ...DEFAULT_RETRY, ...retry } };
}

/** For work that calls the network. Its handlers can run more than once, and must be idempotent. */
export function leasedListener<Scope>(
  name: string,
  handlers: readonly Handler<Scope>[],
  retry?: Partial<RetryPolicy>,
): Listener {
  return { name, mode: 'leased', handlers, retry: { ...DEFAULT_RETRY, ...retry } };
}

export function handlerFor(
  { handlers }: Listener,
  { type, version }: Pick<Message, 'type' | 'version'>,
): Handler<unknown> | undefined {
  return handlers.find(({ message }) => message.type === type && message.version === version);
}
