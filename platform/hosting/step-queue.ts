import { bulkhead, type BulkheadPolicy } from 'cockatiel';
import { LRUCache } from 'lru-cache';
import { Overdue } from '../kernel/deadline.ts';

const MAX_REMEMBERED = 10_000;

/**
 * Lets a module's saga steps take turns. A step holds a connection until its deadline, and is tried
 * again and again, so a few that hang would otherwise leave none for any other work.
 */
export class StepQueue {
  readonly #usual: BulkheadPolicy;
  /** For calls that have hung before. */
  readonly #suspect = bulkhead(1, Infinity);
  readonly #hung = new LRUCache<string, true>({ max: MAX_REMEMBERED });
  readonly #underWay = new Map<string, Promise<unknown>>();

  /** One of the module's connections is never taken by a step. Of three or more, suspects get one. */
  constructor(connections: number) {
    this.#usual = connections > 2 ? bulkhead(connections - 2, Infinity) : this.#suspect;
  }

  /** A call that is repeated while it waits or runs gets the outcome of that one. */
  run<Outcome>(key: string, call: () => Promise<Outcome>): Promise<Outcome> {
    let outcome = this.#underWay.get(key) as Promise<Outcome> | undefined;
    if (!outcome) {
      outcome = this.#takeTurn(key, call).finally(() => this.#underWay.delete(key));
      this.#underWay.set(key, outcome);
    }
    return outcome;
  }

  async #takeTurn<Outcome>(key: string, call: () => Promise<Outcome>): Promise<Outcome> {
    const lane = this.#hung.delete(key) ? this.#suspect : this.#usual;
    try {
      return await lane.execute(call);
    } catch (error) {
      if (error instanceof Overdue) this.#hung.set(key, true);
      throw error;
    }
  }
}
