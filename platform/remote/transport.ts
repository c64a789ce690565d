import { setTimeout as sleep } from 'node:timers/promises';
import {
  BrokenCircuitError,
  circuitBreaker,
  ConsecutiveBreaker,
  handleType,
  type IPolicy,
} from 'cockatiel';
import { LRUCache } from 'lru-cache';
import { Agent } from 'undici';
import { z } from 'zod';
import type { Budget } from '../budget/budget.ts';
import type { RequestContext } from '../context/request-context.ts';
import { Unavailable } from '../kernel/errors.ts';
import { type Environment, readSettings, wholeNumber } from '../settings/read-settings.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';
import { urlsOf } from '../topology/routes.ts';
import type { TopologyWatch } from '../topology/topology-watch.ts';
import { type Exchange, exchange, NoAnswer } from './http-exchange.ts';
import {
  ACTOR_HEADER,
  ADDRESS_HEADER,
  BUDGET_HEADER,
  decodeUses,
  encodeActor,
  encodeSize,
  encodeUses,
  MISDIRECTED,
  pathOf,
  REPLICA_HEADER,
  type Route,
  TOKEN_HEADER,
  USES_HEADER,
} from './protocol.ts';
import type { ServiceTokens } from './service-tokens.ts';

const ROUNDS = 3;
const PAUSE_BETWEEN_ROUNDS_MS = 25;
const CONNECT_TIMEOUT_MS = 2000;
const FAILURES_THAT_OPEN_A_CIRCUIT = 5;
const OPEN_CIRCUIT_MS = 500;

/** Shorter than servers and proxies keep an idle connection, so that they never close one in use. */
const KEEP_ALIVE_MS = 4000;

const settings = z.object({
  /** The deadline of a call to another process. */
  SEAMLINE_REMOTE_TIMEOUT_MS: wholeNumber(100, 300_000).default(15_000),
});

export interface TransportOptions {
  environment: Environment;
  topology: TopologyWatch;
  tokens: ServiceTokens;
  telemetry: Telemetry;
}

export interface RemoteRequest {
  readonly route: Route;
  readonly body: unknown;
  readonly requestContext?: RequestContext;
  /** Whether running it twice has the effect of running it once. */
  readonly repeatable: boolean;
}

/** Carries requests to whichever process runs a module now, taking its replicas in turn. */
export class Transport implements AsyncDisposable {
  readonly #options: TransportOptions;
  readonly #deadlineMs: number;
  readonly #turns = new Map<string, number>();
  readonly #circuits = new LRUCache<string, IPolicy>({
    max: 1000,
    memoMethod: () =>
      circuitBreaker(
        handleType(NoAnswer, ({ status }) => status !== MISDIRECTED),
        {
          breaker: new ConsecutiveBreaker(FAILURES_THAT_OPEN_A_CIRCUIT),
          halfOpenAfter: OPEN_CIRCUIT_MS,
        },
      ),
  });
  readonly #dispatcher = new Agent({
    connectTimeout: CONNECT_TIMEOUT_MS,
    keepAliveTimeout: KEEP_ALIVE_MS,
    keepAliveMaxTimeout: KEEP_ALIVE_MS,
  });

  constructor(options: TransportOptions) {
    this.#options = options;
    this.#deadlineMs = readSettings(settings, options.environment).SEAMLINE_REMOTE_TIMEOUT_MS;
  }

  /** Throws the module's own failure, or `Unavailable` if no process of it answers in time. */
  send(module: string, request: RemoteRequest): Promise<unknown> {
    const budget = request.requestContext?.budget;
    return budget?.applies
      ? budget.lanesTo(module).run(() => this.#send(module, request, budget))
      : this.#send(module, request, undefined);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#dispatcher.destroy();
  }

  async #send(
    module: string,
    request: RemoteRequest,
    budget: Budget | undefined,
  ): Promise<unknown> {
    budget?.requireRunning();

    using deadline = this.#startDeadline(budget);
    const { signal } = deadline;
    const path = pathOf(module, request.route);
    const options: Exchange = {
      headers: await this.#headersFor(module, request.requestContext, budget),
      body: JSON.stringify(request.body),
      dispatcher: this.#dispatcher,
      signal,
      // The answer to a mutation is read whole, since it tells whether the mutation took effect.
      onBytes: request.repeatable ? (bytes) => budget?.noteRead(bytes) : undefined,
      onHeaders(headers) {
        const added = decodeUses(headers[USES_HEADER]);
        for (const [allowance, uses] of added) {
          request.requestContext?.client?.addUses(allowance, uses);
        }
      },
    };

    let cause: unknown = new Error(`No process of ${module} is running.`);
    for await (const url of this.#attempts(module)) {
      try {
        return await this.#circuits.memo(url).execute(() => exchange(url + path, options));
      } catch (error) {
        if (!(error instanceof NoAnswer || error instanceof BrokenCircuitError)) throw error;

        cause = error;
        const mayHaveRun = error instanceof NoAnswer && error.mayHaveRun;
        if (signal.aborted || (mayHaveRun && !request.repeatable)) break;
      }
    }
    throw new Unavailable(`The ${module} module`, { cause });
  }

  /** Each URL once a round. Before another round, it looks whether the module has moved. */
  async *#attempts(module: string): AsyncGenerator<string> {
    const { topology } = this.#options;
    const turn = (this.#turns.get(module) ?? 0) + 1;
    this.#turns.set(module, turn);

    for (let round = 0; round < ROUNDS; round++) {
      if (round > 0) {
        await sleep((round - 1) * PAUSE_BETWEEN_ROUNDS_MS);
        await topology.refresh().catch(() => undefined);
      }

      const { runner } = topology.placementOf(module);
      const { preferred, others } = urlsOf(module, runner, topology.processes);
      const first = turn % Math.max(preferred.length, 1);
      yield* [...preferred.slice(first), ...preferred.slice(0, first), ...others];
    }
  }

  async #headersFor(
    module: string,
    requestContext: RequestContext | undefined,
    budget: Budget | undefined,
  ): Promise<Record<string, string>> {
    const { tokens, telemetry } = this.#options;
    const client = requestContext?.client;
    return {
      ...telemetry.traceHeaders(),
      ...(requestContext && {
        [ACTOR_HEADER]: encodeActor(requestContext.actor),
        'x-correlation-id': requestContext.correlationId,
      }),
      ...(requestContext?.mayUseReplica && { [REPLICA_HEADER]: 'yes' }),
      ...(client && { [ADDRESS_HEADER]: client.address ?? '' }),
      ...(client && client.uses.size > 0 && { [USES_HEADER]: encodeUses(client.uses) }),
      ...(budget && { [BUDGET_HEADER]: encodeSize(budget.limits) }),
      [TOKEN_HEADER]: await tokens.currentFor(module),
    };
  }

  /**
   * It starts again after a pause for moving data, which the call may have been waiting out. It ends
   * with the budget too, and the closed connection tells the module to stop.
   */
  #startDeadline(budget: Budget | undefined): Disposable & { signal: AbortSignal } {
    const { topology } = this.#options;
    const deadlineMs = this.#deadlineMs;
    const controller = new AbortController();

    function expire(): void {
      const leftMs = topology.lastPausedAt + deadlineMs - Date.now();
      if (leftMs > 0) timer = setTimeout(expire, leftMs);
      else controller.abort(new Error(`no answer within ${deadlineMs} ms`));
    }

    let timer = setTimeout(expire, deadlineMs);
    const unlisten = budget?.onStop((reason) => controller.abort(reason));
    return {
      signal: controller.signal,
      [Symbol.dispose]() {
        clearTimeout(timer);
        unlisten?.();
      },
    };
  }
}
