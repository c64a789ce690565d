import { CachedReads } from '../cache/cached-reads.ts';
import { contractClient } from '../contracts/client.ts';
import { ReplicaReads } from '../database/replica/replica-reads.ts';
import type { Queries } from '../database/sql.ts';
import type { Actor } from '../kernel/actor.ts';
import type { StoreSettings } from '../settings/store-settings.ts';
import type { Logger } from '../telemetry/logger.ts';
import type { Call } from './call.ts';
import type { ModuleHost } from './host.ts';
import type { Scope } from './scope.ts';

/** A module's scope for one call. Most calls use little of it, so the rest is made on demand. */
export class CallScope implements Scope {
  readonly actor: Actor;
  readonly correlationId: string;
  readonly store: StoreSettings;
  readonly services: unknown;
  readonly db: Queries;

  readonly #host: ModuleHost;
  readonly #call: Call;
  #contracts: Scope['contracts'] | undefined;

  constructor(host: ModuleHost, call: Call) {
    this.#host = host;
    this.#call = call;
    this.actor = call.actor;
    this.correlationId = call.correlationId;
    this.store = host.platform.store;
    this.services = host.services;

    const { pool, replica } = host.database;
    const primary = pool.within(call.budget);
    this.db = replica && call.mayUseReplica ? new ReplicaReads(replica, primary, call) : primary;
  }

  get contracts(): Scope['contracts'] {
    const { module, platform } = this.#host;
    const caller = { module: module.name, telemetry: platform.telemetry };
    return (this.#contracts ??= Object.fromEntries(
      Object.entries(module.requires).map(([name, contract]) => [
        name,
        contractClient(contract, platform.directory, this.#call, caller),
      ]),
    ));
  }

  get allowances(): Scope['allowances'] {
    return this.#host.platform.allowances.of(this.#call);
  }

  get log(): Logger {
    return this.#host.log.child({ correlationId: this.correlationId });
  }

  readonly cachedReads: Scope['cachedReads'] = () => {
    const { module, platform } = this.#host;
    if (!platform.redis || !module.cachesReads) return this.db;
    return new CachedReads(module.name, this.db, platform.redis, this.#call.budget);
  };

  readonly load: Scope['load'] = (read, key) =>
    this.#call.loader(read, (keys: readonly (typeof key)[]) => read(this.db, keys)).load(key);

  readonly transact: Scope['transact'] = (useCase) => {
    this.#call.keepToPrimary();
    return this.#host.transact(this.#call, (unit) => useCase(this.#host.module.work(unit)));
  };

  readonly asSystem: Scope['asSystem'] = () => this.#host.scopeFor(this.#call.asSystem());
}
