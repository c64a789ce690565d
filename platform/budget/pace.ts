import { setTimeout as sleep } from 'node:timers/promises';

/** The values that a request may build in one turn of the event loop: some milliseconds' worth. */
export const VALUES_A_TURN = 4000;

/** For resolvers with arguments, whose cost no count can tell. */
const MILLISECONDS_A_TURN = 10;

/** Fields that wait for one slow read all resume in the turn that it ends, so they are held to this. */
const MOST_AWAITED = 2 * VALUES_A_TURN;

const LONG_STEP_MS = 30;
/** Enough for a small request to ask its database and answer. */
const PAUSE_MS = 30;

/** For a step that cannot be spread. If it takes long, those who have waited for it go next. */
export async function inOneGo<Result>(step: () => Result): Promise<Result> {
  const startedAt = performance.now();
  const result = step();
  if (performance.now() - startedAt > LONG_STEP_MS) await sleep(PAUSE_MS);
  return result;
}

/**
 * Spreads a large request over turns of the event loop, so that others are served meanwhile. What
 * is in memory already would otherwise be built in one go, however much of it is asked for.
 */
export class Pace {
  /** The latest runs first, so that a branch is finished before the next is begun. */
  #waiting: (() => void)[] = [];
  #values = 0;
  #milliseconds = 0;
  #awaited = 0;
  #isScheduled = false;
  #isSpread = false;

  get hasRoom(): boolean {
    return this.#values < VALUES_A_TURN;
  }

  get hasTime(): boolean {
    return this.#milliseconds < MILLISECONDS_A_TURN;
  }

  addValues(values: number): void {
    this.#values += values;
  }

  addTime(milliseconds: number): void {
    this.#milliseconds += milliseconds;
  }

  /** For a value that needs nothing of this pace to arrive. A small request is spared the count. */
  noteAwaited(value: PromiseLike<unknown>): void {
    if (!this.#isSpread) return;

    this.#awaited++;
    value.then(this.#noteArrival, this.#noteArrival);
  }

  /** Runs `step` in a later turn. */
  later<Result>(step: () => Result | PromiseLike<Result>): Promise<Result> {
    this.#isSpread = true;
    return new Promise((resolve) => {
      this.#waiting.push(() => resolve(Promise.try(step)));
      this.#schedule();
    });
  }

  /** What waits is never run, and its promises never settle. */
  drop(): void {
    this.#waiting = [];
  }

  readonly #noteArrival = (): void => {
    this.#awaited--;
    this.#schedule();
  };

  #schedule(): void {
    if (this.#isScheduled || this.#waiting.length === 0 || this.#awaited >= MOST_AWAITED) return;
    this.#isScheduled = true;
    setImmediate(() => this.#takeTurn());
  }

  /** Half of a turn is left for the fields below those that are resumed. */
  #takeTurn(): void {
    this.#isScheduled = false;
    this.#values = 0;
    this.#milliseconds = 0;

    while (this.#waiting.length > 0 && this.#values < VALUES_A_TURN / 2 && this.hasTime) {
      this.#values++;
      this.#waiting.pop()?.();
    }
    this.#schedule();
  }
}
