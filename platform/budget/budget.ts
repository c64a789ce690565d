import type { ServerResponse } from 'node:http';
import { ExpectedError } from '../kernel/errors.ts';
import { Lanes } from './lanes.ts';
import { type AnswerSize, type BudgetLimits, limitsFor, overBudget } from './limits.ts';
import { Pace } from './pace.ts';

/** So that one request cannot take a module's whole pool, or all of the database's cores. */
const LANES = 2;

/** A request that has read this much keeps to one lane. */
const MUCH_READ_BYTES = 2_000_000;

/** Why work stops when nobody is left to read its answer. */
export class ClientGone extends ExpectedError {
  override readonly name = 'ClientGone';
  readonly code = 'CLIENT_GONE';

  constructor() {
    super('The client has gone.');
  }
}

/** What some part of an answer amounts to. */
export interface Amount {
  objects: number;
  values: number;
  bytes: number;
  errors: number;
}

/** The count of one kind of execution, and the root fields or subgraph requests that it has under way. */
export class Tally implements Amount {
  objects = 0;
  values = 0;
  bytes = 0;
  errors = 0;
  readonly underWay = new Set<PromiseLike<unknown>>();

  add({ objects, values, bytes, errors }: Amount): void {
    this.objects += objects;
    this.values += values;
    this.bytes += bytes;
    this.errors += errors;
  }

  noteUnderWay(work: PromiseLike<unknown>): void {
    const forget = (): boolean => this.underWay.delete(work);
    this.underWay.add(work);
    work.then(forget, forget);
  }
}

/**
 * What one request or subscription event may cost, counted while it runs. Once it has stopped, for
 * its size, its time or the loss of its client, no more work starts. A use case runs to its end.
 */
export class Budget {
  readonly limits: BudgetLimits;
  readonly pace = new Pace();
  /** The answer to the client. */
  readonly answer = new Tally();
  /** The answers of subgraphs, from which the planner makes the client's. */
  readonly fetched = new Tally();
  /** The mutations that have run and were not refused, by their names in the answer. */
  readonly tookEffect: string[] = [];

  readonly #lanes = new Map<object | string, Lanes>();
  readonly #listeners = new Set<(reason: ExpectedError) => void>();
  #stoppedBy: ExpectedError | undefined;
  #bytesRead = 0;
  #useCases = 0;
  #mutation: string | undefined;

  constructor(size: AnswerSize) {
    this.limits = limitsFor(size);
  }

  get stoppedBy(): ExpectedError | undefined {
    return this.#stoppedBy;
  }

  get bytesRead(): number {
    return this.#bytesRead;
  }

  /** False during a use case, whose reads and calls are neither counted nor cut short. */
  get applies(): boolean {
    return this.#useCases === 0;
  }

  stop(reason: ExpectedError): void {
    if (this.#stoppedBy) return;

    this.#stoppedBy = reason;
    this.pace.drop();
    for (const listener of this.#listeners) listener(reason);
  }

  /** Returns the function that stops listening. */
  onStop(listener: (reason: ExpectedError) => void): () => void {
    if (this.#stoppedBy) listener(this.#stoppedBy);
    else this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  requireRunning(): void {
    if (this.#stoppedBy) throw this.#stoppedBy;
  }

  /** Stops if `tally` is past a limit. Returns whether work goes on. */
  allows(tally: Tally): boolean {
    const { limits } = this;
    if (this.#stoppedBy) return false;

    if (tally.objects > limits.objects) this.stop(overBudget('objects', limits));
    else if (tally.bytes > limits.bytes) this.stop(overBudget('bytes', limits));
    else if (tally.values > limits.values) this.stop(overBudget('values', limits));
    else if (tally.errors > limits.errors) this.stop(overBudget('errors', limits));
    else return true;
    return false;
  }

  /** `source` is a pool of connections, or the name of a module in another process. */
  lanesTo(source: object | string): Lanes {
    const lanes =
      this.#lanes.get(source) ?? new Lanes(() => (this.#bytesRead > MUCH_READ_BYTES ? 1 : LANES));
    this.#lanes.set(source, lanes);
    return lanes;
  }

  /** For what has come from a database, a cache or another process. */
  noteRead(bytes: number): void {
    this.#bytesRead += bytes;
    if (this.#bytesRead > this.limits.reads) this.stop(overBudget('reads', this.limits));
  }

  /** Likewise, for a reader that can leave off at once. */
  requireRead(bytes: number): void {
    this.noteRead(bytes);
    this.requireRunning();
  }

  /** Mutations run one after another, and the planner asks a subgraph for each by another name. */
  noteMutation(name: string): void {
    this.#mutation = name;
  }

  noteEffect(nameInSubgraph: string): void {
    this.tookEffect.push(this.#mutation ?? nameInSubgraph);
  }

  async uninterrupted<Result>(useCase: () => Result): Promise<Awaited<Result>> {
    this.#useCases++;
    try {
      return await useCase();
    } finally {
      this.#useCases--;
    }
  }

  /**
   * The result of an execution that counts in `tally`, or undefined if the budget stops first. A
   * stopped execution never ends, so this waits only for what is under way, which holds the use cases.
   */
  async outcomeOf<Result>(
    tally: Tally,
    execute: () => Promise<Result>,
  ): Promise<Result | undefined> {
    const outcome = Promise.withResolvers<Result | undefined>();
    const unlisten = this.onStop(() => outcome.resolve(undefined));

    try {
      if (!this.#stoppedBy) execute().then(outcome.resolve, outcome.reject);
      const result = await outcome.promise;
      if (!this.#stoppedBy) return result;

      await Promise.allSettled(tally.underWay);
      return undefined;
    } finally {
      unlisten();
    }
  }
}

/** Stops the work for a response whose connection closes before it has been sent. */
export function stopWhenAbandoned(budget: Budget, response: ServerResponse): void {
  function stopIfUnsent(): void {
    if (!response.writableEnded) budget.stop(new ClientGone());
  }

  if (response.destroyed) stopIfUnsent();
  else response.once('close', stopIfUnsent);
}
