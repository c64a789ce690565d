import DataLoader from 'dataloader';
import type { Budget } from '../budget/budget.ts';
import { type Actor, SYSTEM } from '../kernel/actor.ts';
import { newId } from '../kernel/ids.ts';
import type { Client } from './client.ts';

const MAX_BATCH_SIZE = 10_000;

export interface RequestOptions {
  readonly mayUseReplica?: boolean;
  readonly client?: Client;
  readonly budget?: Budget;
}

/** One request, subscription event or handled message: who it is for, and what it has read so far. */
export class RequestContext {
  readonly actor: Actor;
  readonly correlationId: string;
  /** Absent in the store's own work. */
  readonly client: Client | undefined;
  /** What a client's request may cost. */
  readonly budget: Budget | undefined;
  readonly #loaders = new Map<object, DataLoader<unknown, unknown>>();
  readonly #kept = new Map<object, unknown>();
  #system: RequestContext | undefined;
  #mayUseReplica: boolean;

  constructor(actor: Actor, correlationId: string = newId(), options: RequestOptions = {}) {
    this.actor = actor;
    this.correlationId = correlationId;
    this.client = options.client;
    this.budget = options.budget;
    this.#mayUseReplica = options.mayUseReplica ?? false;
  }

  /** Only a client's GraphQL query may, and only while it has done nothing but read. */
  get mayUseReplica(): boolean {
    return this.#mayUseReplica;
  }

  keepToPrimary(): void {
    this.#mayUseReplica = false;
  }

  /** The same request with nothing read yet, as another process would have it. */
  afresh(): RequestContext {
    const { actor, correlationId, mayUseReplica, client, budget } = this;
    return new RequestContext(actor, correlationId, { mayUseReplica, client, budget });
  }

  /** Work that the store does for itself as part of this request. */
  asSystem(): RequestContext {
    this.keepToPrimary();
    const budget = this.budget?.applies ? this.budget : undefined;
    return (this.#system ??= new RequestContext(SYSTEM, this.correlationId, { budget }));
  }

  /** This request's DataLoader for `read`, made from `loadBatch` on first use. */
  loader<Key, Value>(
    read: object,
    loadBatch: (keys: readonly Key[]) => Promise<Value[]>,
  ): DataLoader<Key, Value> {
    let loader = this.#loaders.get(read) as DataLoader<Key, Value> | undefined;
    if (!loader) {
      loader = new DataLoader(loadBatch, { maxBatchSize: MAX_BATCH_SIZE });
      this.#loaders.set(read, loader);
    }
    return loader;
  }

  /** After a write, so that the rest of the request reads what it wrote. */
  forgetReads(): void {
    this.#loaders.clear();
    this.#system?.forgetReads();
  }

  /** Keeps one value for `owner` for the length of the request. */
  keep<Value>(owner: object, create: () => Value): Value {
    if (!this.#kept.has(owner)) this.#kept.set(owner, create());
    return this.#kept.get(owner) as Value;
  }
}
