import {
  Connection,
  defaultPayloadConverter,
  WorkflowClient,
  type WorkflowClientInterceptor,
  WorkflowExecutionAlreadyStartedError,
  WorkflowNotFoundError,
} from '@temporalio/client';
import { Unavailable } from '../kernel/errors.ts';
import type { WorkflowOptions } from './options.ts';
import type { WorkflowRequest, Workflows } from './workflows.ts';

const DEADLINE_MS = 5000;

/** gRPC's own limit is two minutes, for which work would wait after an outage has ended. */
const LONGEST_RECONNECT_DELAY_MS = 2000;

/** Starts and signals workflows. It retries nothing, since its callers are durable jobs. */
export class TemporalClient implements Workflows {
  readonly #options: WorkflowOptions;
  readonly #connection: Connection;

  constructor(options: WorkflowOptions) {
    this.#options = options;
    this.#connection = Connection.lazy({
      ...options.settings.connection,
      interceptors: [],
      channelArgs: { 'grpc.max_reconnect_backoff_ms': LONGEST_RECONNECT_DELAY_MS },
    });
  }

  start({ workflowId, name, input, correlationId }: WorkflowRequest): Promise<boolean> {
    const { taskQueue } = this.#options.settings;
    return this.#ask(correlationId, WorkflowExecutionAlreadyStartedError, (client) =>
      client.start(name, { workflowId, taskQueue, args: [input] }),
    );
  }

  signal({ workflowId, name, input, correlationId }: WorkflowRequest): Promise<boolean> {
    return this.#ask(correlationId, WorkflowNotFoundError, (client) =>
      client.getHandle(workflowId).signal(name, input),
    );
  }

  close(): Promise<void> {
    return this.#connection.close();
  }

  /** False if the server answers with `refusal`. */
  async #ask(
    correlationId: string,
    refusal: new (...details: never[]) => Error,
    request: (client: WorkflowClient) => Promise<unknown>,
  ): Promise<boolean> {
    const { settings, telemetry } = this.#options;
    const client = new WorkflowClient({
      connection: this.#connection,
      namespace: settings.namespace,
      interceptors: [sendingHeaders({ ...telemetry.traceHeaders(), correlationId })],
    });

    try {
      await client.withDeadline(Date.now() + DEADLINE_MS, () => request(client));
      return true;
    } catch (error) {
      if (error instanceof refusal) return false;
      throw new Unavailable('Temporal', { cause: error });
    }
  }
}

function sendingHeaders(values: Record<string, string>): WorkflowClientInterceptor {
  const headers = Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, defaultPayloadConverter.toPayload(value)]),
  );
  return {
    startWithDetails: (input, next) => next({ ...input, headers }),
    signal: (input, next) => next({ ...input, headers }),
  };
}
