import type { ExecutionResult } from 'graphql';
import { moduleSecrets } from '../access/secrets.ts';
import type { AllowanceLedger } from '../allowances/ledger.ts';
import { invalidateCache } from '../cache/generation.ts';
import type { ContractRequest } from '../contracts/request.ts';
import { serveContract } from '../contracts/server.ts';
import type { ModuleDatabase } from '../database/module-database.ts';
import { executeSubgraph, type SubgraphRequest } from '../graphql/subgraph.ts';
import { SYSTEM } from '../kernel/actor.ts';
import { isMessageAudit, messageAudit } from '../messaging/audit.ts';
import { type DeadLetter, listDeadLetters, replayDeadLetters } from '../messaging/dead-letters.ts';
import type { Envelope } from '../messaging/envelope.ts';
import type { Destination } from '../messaging/relay.ts';
import type { Redis } from '../redis/redis.ts';
import type { Environment } from '../settings/read-settings.ts';
import type { StoreSettings } from '../settings/store-settings.ts';
import type { Logger } from '../telemetry/logger.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';
import { type ModuleWorkflows, workflowsOf } from '../temporal/module-workflows.ts';
import type { Broker } from './broker.ts';
import { Call } from './call.ts';
import { CallScope } from './call-scope.ts';
import type { ModuleDescription, ProcessRole } from './description.ts';
import type { Directory, ModuleEndpoint } from './directory.ts';
import { handleMessage } from './handle-message.ts';
import { Mailroom } from './mailroom.ts';
import type { Scope, UnitOfWork } from './scope.ts';
import { recordUnitOfWork } from './unit-of-work.ts';

/** What the modules of one process share. */
export interface Platform {
  readonly environment: Environment;
  readonly store: StoreSettings;
  readonly directory: Directory;
  readonly telemetry: Telemetry;
  readonly allowances: AllowanceLedger;
  readonly redis?: Redis;
  readonly log: Logger;
}

export interface HostOptions {
  module: ModuleDescription;
  platform: Platform;
  database: ModuleDatabase;
  /** Where the module's events go. */
  destinations: readonly Destination[];
  broker?: Broker;
  /** Tells other processes of work that this one has stored and will not do. */
  wakeWorkers: () => void;
}

/** Runs one module in this process. */
export class ModuleHost implements ModuleEndpoint {
  readonly module: ModuleDescription;
  readonly platform: Platform;
  readonly database: ModuleDatabase;
  readonly services: unknown;
  readonly mailroom: Mailroom;
  readonly log: Logger;
  readonly #workflows: ModuleWorkflows | undefined;

  static async open(options: HostOptions): Promise<ModuleHost> {
    const { module, platform, database } = options;
    const { environment, store } = platform;
    const { db } = database.pool;

    const log = platform.log.child({ module: module.name });
    const secret = moduleSecrets(module.name, db, platform);
    try {
      const workflows = workflowsOf(module, platform, log);
      const services = await module.services({ environment, store, db, log, secret, workflows });
      return new ModuleHost(options, services, workflows, log);
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  private constructor(
    { module, platform, database, destinations, broker, wakeWorkers }: HostOptions,
    services: unknown,
    workflows: ModuleWorkflows | undefined,
    log: Logger,
  ) {
    this.module = module;
    this.platform = platform;
    this.database = database;
    this.services = services;
    this.log = log;
    this.#workflows = workflows;
    this.mailroom = new Mailroom({
      module,
      db: database.pool.db,
      destinations,
      broker,
      wakeWorkers,
      handle: (listener, row) => handleMessage(this, listener, row),
      log,
    });
  }

  /** Makes the module ready for calls. Its background work is started separately. */
  async start(role: ProcessRole): Promise<void> {
    await this.module.start?.(() => this.scopeFor(new Call(SYSTEM)), role);
  }

  async startBackground(): Promise<void> {
    await this.mailroom.start();
    await this.#workflows?.startWorker((id) => this.scopeFor(new Call(SYSTEM, id)));
  }

  async stopBackground(): Promise<void> {
    await this.mailroom.stop();
    await this.#workflows?.stop();
  }

  /** Finishes background work. The database stays open, since other modules may still be calling. */
  async stop(): Promise<void> {
    await this.stopBackground();
    await this.module.stop?.(this.services);
  }

  scopeFor(call: Call): Scope {
    return call.keep(this, () => new CallScope(this, call));
  }

  async transact<Result>(
    call: Call,
    useCase: (unit: UnitOfWork) => Promise<Result> | Result,
  ): Promise<Result> {
    const headers = {
      ...this.platform.telemetry.traceHeaders(),
      correlationId: call.correlationId,
    };

    const { result, recording } = await this.database.transaction(async (transaction) => {
      const recording = recordUnitOfWork(transaction, headers);
      const result = await useCase(recording.unit);
      await transaction.em.flush();
      await this.mailroom.store(recording);
      if (this.module.cachesReads) await invalidateCache(transaction.db, this.module.name);
      return { result, recording };
    });

    call.forgetReads();
    this.mailroom.wakeFor(recording);
    return result;
  }

  callContract(request: ContractRequest, call: Call): Promise<unknown> {
    const { name } = this.module;
    const { provides, handlers } = isMessageAudit(request.operation)
      ? messageAudit(name)
      : this.module;
    return this.platform.telemetry.observe(
      { module: name, kind: 'contract', operation: request.operation },
      () => serveContract(provides, handlers, this.scopeFor(call), request),
    );
  }

  execute(request: SubgraphRequest, call: Call): Promise<ExecutionResult> {
    return executeSubgraph(this, request, call);
  }

  deliver(events: readonly Envelope[]): Promise<void> {
    return this.mailroom.receive(events);
  }

  deadLetters(limit: number): Promise<DeadLetter[]> {
    return listDeadLetters(this.database.pool.db, this.module.name, limit);
  }

  async replayDeadLetters(ids: readonly string[] | 'all'): Promise<number> {
    const replayed = await replayDeadLetters(this.database.pool.db, this.module.name, ids);
    this.mailroom.announceWork();
    return replayed;
  }
}
