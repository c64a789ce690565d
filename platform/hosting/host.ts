import type { ExecutionResult } from 'graphql';
import { moduleSecrets } from '../access/secrets.ts';
import type { AllowanceLedger } from '../allowances/ledger.ts';
import { resultWithin } from '../budget/result.ts';
import { invalidateCache } from '../cache/generation.ts';
import { RequestContext } from '../context/request-context.ts';
import type { ContractRequest } from '../contracts/request.ts';
import { serveContract } from '../contracts/server.ts';
import type { ModuleDatabase } from '../database/module-database.ts';
import { presentError } from '../graphql/present-error.ts';
import type { ExecutionContext } from '../graphql/scoped-resolvers.ts';
import { type SubgraphRequest, subgraphSchemaOf } from '../graphql/subgraph.ts';
import { SYSTEM } from '../kernel/actor.ts';
import { parseInput } from '../kernel/input.ts';
import { isMessageAudit, messageAudit } from '../messaging/audit.ts';
import { type DeadLetter, listDeadLetters, replayDeadLetters } from '../messaging/dead-letters.ts';
import type { Envelope } from '../messaging/envelope.ts';
import type { InboxRow } from '../messaging/inbox.ts';
import { handlerFor, type Listener } from '../messaging/listeners.ts';
import type { Destination } from '../messaging/relay.ts';
import type { ModuleDescription, ProcessRole } from '../modules/description.ts';
import type { Scope, UnitOfWork } from '../modules/scope.ts';
import type { Environment } from '../settings/read-settings.ts';
import type { Logger } from '../telemetry/logger.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';
import { type ModuleWorkflows, workflowsOf } from '../temporal/module-workflows.ts';
import type { Broker } from './broker.ts';
import type { ModuleEndpoint } from './endpoint.ts';
import { extensionServing } from './extensions.ts';
import { ModuleMessaging } from './module-messaging.ts';
import { createScope, type ScopeOptions } from './request-scope.ts';
import { StepQueue } from './step-queue.ts';
import { recordUnitOfWork } from './unit-of-work.ts';

export interface HostOptions extends ScopeOptions {
  environment: Environment;
  /** Where the module's events go. */
  destinations: readonly Destination[];
  broker?: Broker;
  /** Tells other processes of work that this one has stored and will not do. */
  wakeWorkers: () => void;
}

/** Runs one module in this process. */
export class ModuleHost implements ModuleEndpoint {
  readonly module: ModuleDescription;
  readonly database: ModuleDatabase;
  readonly telemetry: Telemetry;
  readonly allowances: AllowanceLedger;
  readonly services: unknown;
  readonly messaging: ModuleMessaging;
  readonly log: Logger;
  readonly #options: HostOptions;
  readonly #steps: StepQueue;
  readonly #workflows: ModuleWorkflows | undefined;

  static async open(options: HostOptions): Promise<ModuleHost> {
    const { module, environment, store, database } = options;
    const { config } = module;
    const { db } = database.pool;

    const log = options.log.child({ module: module.name });
    const secret = moduleSecrets(module.name, db, options);
    try {
      const workflows = workflowsOf(module, options, log);
      const setup = { config, environment, store, db, log, secret, workflows };
      return new ModuleHost({ ...options, log }, await module.services(setup), workflows);
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  private constructor(
    options: HostOptions,
    services: unknown,
    workflows: ModuleWorkflows | undefined,
  ) {
    this.module = options.module;
    this.database = options.database;
    this.telemetry = options.telemetry;
    this.allowances = options.allowances;
    this.log = options.log;
    this.services = services;
    this.#options = options;
    this.#steps = new StepQueue(options.database.pool.usage.size);
    this.#workflows = workflows;
    this.messaging = new ModuleMessaging({
      ...options,
      db: options.database.pool.db,
      handle: (listener, row, signal) => this.#handle(listener, row, signal),
    });
  }

  /** Makes the module ready for calls. Its background work is started separately. */
  async start(role: ProcessRole): Promise<void> {
    await this.module.start?.(() => this.scopeFor(new RequestContext(SYSTEM)), role);
  }

  async startBackground(): Promise<void> {
    await this.messaging.start();
    await this.#workflows?.startWorker((id) => this.scopeFor(new RequestContext(SYSTEM, id)));
  }

  async stopBackground(): Promise<void> {
    await this.messaging.stop();
    await this.#workflows?.stop();
  }

  /** Finishes background work. The database stays open, since other modules may still be calling. */
  async stop(): Promise<void> {
    await this.stopBackground();
    await this.module.stop?.(this.services);
  }

  scopeFor(requestContext: RequestContext): Scope {
    return requestContext.keep(this, () => createScope(this.#options, this, requestContext));
  }

  async transact<Result>(
    requestContext: RequestContext,
    useCase: (unit: UnitOfWork) => Promise<Result> | Result,
  ): Promise<Result> {
    const headers = {
      ...this.telemetry.traceHeaders(),
      correlationId: requestContext.correlationId,
    };

    const { result, recording } = await this.database.transaction(async (transaction) => {
      const recording = recordUnitOfWork(transaction, headers);
      const result = await useCase(recording.unit);
      await transaction.em.flush();
      await this.messaging.store(recording);
      if (this.module.cachesReads) await invalidateCache(transaction.db, this.module.name);
      return { result, recording };
    });

    requestContext.forgetReads();
    this.messaging.wakeFor(recording);
    return result;
  }

  callContract(request: ContractRequest, requestContext: RequestContext): Promise<unknown> {
    const { name } = this.module;
    const { provides, handlers } = isMessageAudit(request.operation)
      ? messageAudit(name)
      : (extensionServing(
          this.module,
          request.operation,
          (useCase) => this.transact(requestContext, useCase),
          this.#steps,
        ) ?? this.module);
    return this.telemetry.observe(
      { module: name, kind: 'contract', operation: request.operation },
      () => serveContract(provides, handlers, this.scopeFor(requestContext), request),
    );
  }

  /** Runs a request on the module's subgraph as its own process would: with nothing read yet. */
  execute(
    { document, variables: variableValues, operationName }: SubgraphRequest,
    requestContext: RequestContext,
  ): Promise<ExecutionResult> {
    const schema = subgraphSchemaOf(this.module);
    const contextValue: ExecutionContext = {
      requestContext: requestContext.afresh(),
      hosts: new Map([[this.module.name, this]]),
    };

    return resultWithin(requestContext.budget, 'fetched', {
      execute: () =>
        this.telemetry.execute({ schema, document, variableValues, operationName, contextValue }),
      present: (error) => presentError(error, requestContext.correlationId, this.log),
    });
  }

  deliver(events: readonly Envelope[]): Promise<void> {
    return this.messaging.receive(events);
  }

  deadLetters(limit: number): Promise<DeadLetter[]> {
    return listDeadLetters(this.database.pool.db, this.module.name, limit);
  }

  async replayDeadLetters(ids: readonly string[] | 'all'): Promise<number> {
    const replayed = await replayDeadLetters(this.database.pool.db, this.module.name, ids);
    this.messaging.announceWork();
    return replayed;
  }

  /** Gives a message from the inbox to its listener, in the trace of whatever sent it. */
  #handle(listener: Listener, row: InboxRow, signal: AbortSignal): Promise<void> {
    const boundary = {
      module: this.module.name,
      kind: 'listener',
      operation: listener.name,
      caller: row.type.slice(0, row.type.indexOf('.')),
    } as const;
    const run = (): Promise<void> => this.#runHandler(listener, row, signal);
    return this.telemetry.observe(boundary, run, row.headers);
  }

  async #runHandler(listener: Listener, row: InboxRow, signal: AbortSignal): Promise<void> {
    const handler = handlerFor(listener, row);
    if (!handler) {
      throw new Error(`${listener.name} does not handle version ${row.version} of ${row.type}.`);
    }

    const requestContext = new RequestContext(SYSTEM, row.headers.correlationId);
    const data = parseInput(handler.message.schema, row.payload);
    const attempt = row.attempts + 1;
    const delivery = {
      messageId: row.id,
      attempt,
      isLastAttempt: attempt >= listener.retry.attempts,
      signal,
    };

    if (listener.mode === 'leased') {
      await handler.handle(this.scopeFor(requestContext), data, delivery);
      return;
    }

    await this.transact(requestContext, async (unit) => {
      // Marking first takes the row's lock, so a second worker with the same row finds it done.
      const isFirst = (await this.messaging.inbox.markDone(unit.db, [row.position])) === 1;
      if (isFirst) await handler.handle(this.module.work(unit), data, delivery);
    });
  }
}
