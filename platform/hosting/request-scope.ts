import type { AllowanceLedger } from '../allowances/ledger.ts';
import { CachedReads } from '../cache/cached-reads.ts';
import type { RequestContext } from '../context/request-context.ts';
import { contractClient } from '../contracts/client.ts';
import { extendersOf, type ExtensionRouter } from '../contracts/extenders.ts';
import type { ModuleDatabase } from '../database/module-database.ts';
import { ReplicaReads } from '../database/replica/replica-reads.ts';
import type { ModuleDescription } from '../modules/description.ts';
import type { Scope, UnitOfWork } from '../modules/scope.ts';
import type { Redis } from '../redis/redis.ts';
import type { StoreSettings } from '../settings/store-settings.ts';
import type { Logger } from '../telemetry/logger.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';

/** What is the same in every scope of a module. */
export interface ScopeOptions {
  module: ModuleDescription;
  database: ModuleDatabase;
  store: StoreSettings;
  registry: ExtensionRouter;
  telemetry: Telemetry;
  allowances: AllowanceLedger;
  redis?: Redis;
  log: Logger;
}

interface Host {
  readonly services: unknown;
  scopeFor(requestContext: RequestContext): Scope;
  transact<Result>(
    requestContext: RequestContext,
    useCase: (unit: UnitOfWork) => Promise<Result> | Result,
  ): Promise<Result>;
}

/** A module's scope for one request. */
export function createScope(
  options: ScopeOptions,
  host: Host,
  requestContext: RequestContext,
): Scope {
  return new LazyScope(options, host, requestContext);
}

/** Most requests use little of a scope, so the rest is made on demand. Getters are quick on a class. */
class LazyScope implements Scope {
  readonly actor: Scope['actor'];
  readonly correlationId: string;
  readonly store: StoreSettings;
  readonly services: unknown;
  readonly db: Scope['db'];

  readonly #options: ScopeOptions;
  readonly #host: Host;
  readonly #requestContext: RequestContext;
  #contracts: Scope['contracts'] | undefined;

  constructor(options: ScopeOptions, host: Host, requestContext: RequestContext) {
    this.#options = options;
    this.#host = host;
    this.#requestContext = requestContext;
    this.actor = requestContext.actor;
    this.correlationId = requestContext.correlationId;
    this.store = options.store;
    this.services = host.services;

    const { pool, replica } = options.database;
    const primary = pool.within(requestContext.budget);
    this.db =
      replica && requestContext.mayUseReplica
        ? new ReplicaReads(replica, primary, requestContext)
        : primary;
  }

  get contracts(): Scope['contracts'] {
    const { module, registry, telemetry } = this.#options;
    const caller = { module: module.name, telemetry };
    return (this.#contracts ??= Object.fromEntries(
      Object.entries(module.requires).map(([name, contract]) => [
        name,
        contractClient(contract, registry, this.#requestContext, caller),
      ]),
    ));
  }

  get extenders(): Scope['extenders'] {
    const { module, registry, telemetry } = this.#options;
    const caller = { module: module.name, telemetry };
    return (point) => extendersOf(point, registry, this.#requestContext, caller);
  }

  get allowances(): Scope['allowances'] {
    return this.#options.allowances.of(this.#requestContext);
  }

  get log(): Logger {
    return this.#options.log.child({ correlationId: this.correlationId });
  }

  readonly cachedReads: Scope['cachedReads'] = () => {
    const { module, redis } = this.#options;
    if (!redis || !module.cachesReads) return this.db;
    return new CachedReads(module.name, this.db, redis, this.#requestContext.budget);
  };

  readonly load: Scope['load'] = (read, key) =>
    this.#requestContext
      .loader(read, (keys: readonly (typeof key)[]) => read(this.db, keys))
      .load(key);

  readonly transact: Scope['transact'] = (useCase) => {
    const { module } = this.#options;
    this.#requestContext.keepToPrimary();
    return this.#host.transact(this.#requestContext, (unit) => useCase(module.work(unit)));
  };

  readonly asSystem: Scope['asSystem'] = () => this.#host.scopeFor(this.#requestContext.asSystem());
}
