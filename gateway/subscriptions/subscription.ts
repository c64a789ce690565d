import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import { sha256 } from '../admission/documents.ts';

/** Covers a lost notification. */
const LONGEST_SILENCE_MS = 60_000;
const SHORTEST_SILENCE_MS = 50;
const RETRY_MS = 1000;

/** Failures that say nothing about the subscriber, and that a later read may not meet. */
const PASSING_FAILURES = new Set(['SERVICE_UNAVAILABLE', 'TIMEOUT']);

export interface Reading {
  readonly result: FormattedExecutionResult;
  /** When the subscriber's credentials run out. */
  readonly expiresAt?: Date;
}

/** How a stream ends: with the errors that refuse it, or because either side is going away. */
export type Ending = readonly GraphQLFormattedError[] | 'closed';

/**
 * One subscriber's stream. It keeps no queue: a change only marks it stale, and it reads when the
 * transport has sent the last event. So a slow client skips to the latest state, and costs no memory.
 */
export class Subscription {
  readonly #read: () => Promise<Reading>;
  readonly #closing = new AbortController();
  #isStale = true;
  #wake: (() => void) | undefined;

  constructor(read: () => Promise<Reading>) {
    this.#read = read;
  }

  get closed(): AbortSignal {
    return this.#closing.signal;
  }

  markStale(): void {
    this.#isStale = true;
    this.#wake?.();
  }

  close(): void {
    this.#closing.abort();
    this.#wake?.();
  }

  /** The current state, then each state that differs from the one before. */
  async *events(): AsyncGenerator<FormattedExecutionResult, Ending> {
    let lastSent: string | undefined;

    try {
      while (!this.closed.aborted) {
        this.#isStale = false;
        const { result, expiresAt } = await this.#read();
        if (this.closed.aborted) break;

        const isPassing = result.errors?.some(isPassingFailure) ?? false;
        if (hasAnswer(result)) {
          const state = sha256(JSON.stringify(result.data));
          if (state !== lastSent) yield result;
          lastSent = state;
        } else if (!isPassing || lastSent === undefined) {
          return result.errors ?? [];
        }

        await this.#untilStale(isPassing ? RETRY_MS : silenceUntil(expiresAt));
      }
      return 'closed';
    } finally {
      this.close();
    }
  }

  async #untilStale(atMostMs: number): Promise<void> {
    if (this.#isStale || this.closed.aborted) return;

    const { promise, resolve } = Promise.withResolvers<undefined>();
    this.#wake = () => resolve(undefined);
    const timer = setTimeout(this.#wake, atMostMs);
    await promise;
    clearTimeout(timer);
  }
}

export function hasAnswer({ data }: FormattedExecutionResult): boolean {
  return Object.values(data ?? {}).some((value) => value !== null);
}

function isPassingFailure({ extensions }: GraphQLFormattedError): boolean {
  return PASSING_FAILURES.has(String(extensions?.code));
}

/** Spread out, so that streams which opened together do not read together for ever. */
function silenceUntil(expiresAt: Date | undefined): number {
  const longest = LONGEST_SILENCE_MS * (1 - Math.random() / 4);
  const untilExpiry = (expiresAt?.getTime() ?? Infinity) - Date.now();
  return Math.max(Math.min(longest, untilExpiry), SHORTEST_SILENCE_MS);
}
