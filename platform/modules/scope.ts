import type { Extender } from '../contracts/extenders.ts';
import type { ExtensionPoint } from '../contracts/extension-point.ts';
import type { Transaction } from '../database/module-database.ts';
import type { Actor } from '../kernel/actor.ts';
import type { Allowances } from '../kernel/allowance.ts';
import type { Contract, ContractClient } from '../kernel/contract.ts';
import type { Message } from '../kernel/message.ts';
import type { Queries } from '../kernel/sql.ts';
import type { StoreSettings } from '../settings/store-settings.ts';
import type { Logger } from '../telemetry/logger.ts';

/**
 * What a use case writes with. Its changes, events and jobs commit together or not at all.
 * It offers no contracts, because network calls never happen inside a transaction.
 */
export interface UnitOfWork extends Transaction {
  readonly events: {
    record(...events: Message[]): void;
  };
  readonly jobs: {
    /** A delayed job waits outside its key's line, so that it holds nothing up. */
    schedule(job: Message, options?: { delayMs: number }): void;
  };
}

/** The contracts that a module requires, by the names it calls them. */
export type Requirements = Readonly<Record<string, Contract>>;

/** Reads many rows of the module's own schema in one statement, in the order of their keys. */
export type ReadMany<Key, Value> = (db: Queries, keys: readonly Key[]) => Promise<Value[]>;

/** All that a module can reach while it serves one request. Resolvers get it as their context. */
export interface Scope<
  Work = unknown,
  Services = unknown,
  Required extends Requirements = Requirements,
> {
  readonly actor: Actor;
  readonly correlationId: string;
  readonly store: StoreSettings;
  /** What the module made at start: keys, providers, its own settings. */
  readonly services: Services;
  readonly contracts: { readonly [Name in keyof Required]: ContractClient<Required[Name]> };
  /** The modules that fulfil one of its extension points, in the order of the config. */
  readonly extenders: <Point extends ExtensionPoint>(point: Point) => Extender<Point>[];
  /** Reads outside a transaction. */
  readonly db: Queries;
  /**
   * For costly reads that depend on nothing but the module's rows: `db`, through Redis if there is
   * one and the module declares `cachesReads`. It sees all that had committed when it was asked for.
   */
  readonly cachedReads: () => Queries;
  /** Counts the uses of what the module declares in `allowances`. */
  readonly allowances: Allowances;
  readonly log: Logger;
  /** Reads by one key, in a batch with the other keys that this request asks of `read`. */
  readonly load: <Key extends string, Value>(
    read: ReadMany<Key, Value>,
    key: Key,
  ) => Promise<Value>;
  /** Runs a use case in a transaction. It runs again if it loses a deadlock. */
  readonly transact: <Result>(useCase: (work: Work) => Promise<Result> | Result) => Promise<Result>;
  /** The same request with the store's own authority, once the module has checked the caller's. */
  readonly asSystem: () => Scope<Work, Services, Required>;
}
