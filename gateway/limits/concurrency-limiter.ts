import type { Budget } from '#platform/budget/budget.ts';
import { within as withinDeadline } from '#platform/kernel/deadline.ts';
import { Rejection } from '../admission/rejection.ts';

export interface Capacity {
  readonly running: number;
  readonly waiting: number;
  /** How long work may wait for its turn. Without it, for as long as it takes. */
  readonly patienceMs?: number;
}

/** Lets so much work run at once and so much wait its turn, and sheds the rest. */
export class ConcurrencyLimiter {
  readonly #size: Capacity;
  readonly #waiting = new Set<(entered: undefined) => void>();
  #running = 0;

  constructor(size: Capacity) {
    this.#size = size;
  }

  get isFull(): boolean {
    return this.#running >= this.#size.running && this.#waiting.size >= this.#size.waiting;
  }

  /** Work whose budget stops while it waits leaves the queue. */
  async run<Result>(work: () => Promise<Result>, budget?: Budget): Promise<Result> {
    if (this.isFull) throw overloaded();

    if (this.#running < this.#size.running) this.#running++;
    else await this.#turn(budget);

    try {
      return await work();
    } finally {
      // A place is free only after this turn of the event loop, so that work which never waits for
      // anything fills the limiter too, and cannot keep health checks waiting.
      setImmediate(this.#leave);
    }
  }

  async #turn(budget: Budget | undefined): Promise<void> {
    const { promise, resolve: enter, reject } = Promise.withResolvers<undefined>();
    const giveUp = (reason: Error): void => {
      this.#waiting.delete(enter);
      reject(reason);
    };

    const { patienceMs } = this.#size;
    const timer =
      patienceMs === undefined ? undefined : setTimeout(() => giveUp(overloaded()), patienceMs);
    this.#waiting.add(enter);
    const unlisten = budget?.onStop(giveUp);

    try {
      await promise;
    } finally {
      clearTimeout(timer);
      unlisten?.();
    }
  }

  readonly #leave = (): void => {
    const [next] = this.#waiting;
    if (next) {
      this.#waiting.delete(next);
      next(undefined);
    } else {
      this.#running--;
    }
  };
}

export function overloaded(): Rejection {
  return new Rejection('OVERLOADED', 'The server is at its capacity. Try again shortly.', {
    extensions: { retryAfter: 1 },
  });
}

/** Stops waiting for `work` and stops its budget. A use case is never cut short for being slow. */
export function within<Result>(
  limitMs: number,
  budget: Budget,
  work: Promise<Result>,
): Promise<Result> {
  return withinDeadline(limitMs, work, (max) => {
    const lateness = timedOut(max);
    // After the caller has been told, or the stopped work would answer first.
    queueMicrotask(() => budget.stop(lateness));
    return lateness;
  });
}

function timedOut(max: number): Rejection {
  const message = `The request is past the time limit of ${max} ms. A mutation may still take effect.`;
  return new Rejection('TIMEOUT', message, { extensions: { limit: 'time', max } });
}
