import { setTimeout as sleep } from 'node:timers/promises';
import { type Book, type Check, type Look, PAGE_SIZE, type Violation } from './book.ts';

const LOOKS_WITHIN_PATIENCE = 15;
const LONGEST_PAUSE_MS = 2000;

interface Suspect {
  readonly book: Book;
  readonly id: string;
  /** For each check that has failed at every look since, when it first did. */
  failingSince: ReadonlyMap<Check, number>;
}

/**
 * Records that did not add up at a first look. Modules share no transaction, so work in flight looks
 * the same as a fault. Only a fault is still there at every look, for as long as `patienceMs`.
 */
export class Suspects {
  readonly #patienceMs: number;
  readonly #open = new Set<Suspect>();

  constructor(patienceMs: number) {
    this.#patienceMs = patienceMs;
  }

  get size(): number {
    return this.#open.size;
  }

  add(book: Book, id: string, { mismatches }: Look): void {
    const failingSince = new Map(mismatches.map(({ check }) => [check, performance.now()]));
    this.#open.add({ book, id, failingSince });
  }

  /** Looks again and again, until each suspect is cleared or found at fault. */
  async *decide(): AsyncGenerator<Violation> {
    while (this.#open.size > 0) {
      await sleep(Math.min(this.#patienceMs / LOOKS_WITHIN_PATIENCE, LONGEST_PAUSE_MS));

      // One moment for the whole round, so that faults come in the order in which they were seen.
      // It is before the reads: a slow read must not count as time that a mismatch lasted.
      const dueBy = performance.now() - this.#patienceMs;
      for (const [book, suspects] of Map.groupBy(this.#open, (suspect) => suspect.book)) {
        while (suspects.length > 0) {
          yield* await this.#lookAgain(book, suspects.splice(0, PAGE_SIZE), dueBy);
        }
      }
    }
  }

  async #lookAgain(book: Book, suspects: readonly Suspect[], dueBy: number): Promise<Violation[]> {
    const now = performance.now();
    const looks = await book.look(suspects.map(({ id }) => id));

    return suspects.flatMap((suspect, index) => {
      const { subject, mismatches } = looks[index] as Look;
      suspect.failingSince = new Map(
        mismatches.map(({ check }) => [check, suspect.failingSince.get(check) ?? now]),
      );
      if ([...suspect.failingSince.values()].some((since) => since > dueBy)) {
        return [];
      }

      this.#open.delete(suspect);
      return mismatches.map(({ check, problem }) => ({ check, subject, problem }));
    });
  }
}
