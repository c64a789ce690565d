import { execute } from 'graphql';
import { ExpectedError, Unavailable } from '../kernel/errors.ts';

/** A place where work enters or leaves a module. Its names are the same wherever the module runs. */
export interface Boundary {
  readonly module: string;
  /** `call` is a contract as its caller sees it, the network included. `contract` is its handler. */
  readonly kind: 'request' | 'resolver' | 'call' | 'contract' | 'listener' | 'sql';
  /** A route, `Query.order`, a contract operation, a listener's name, or the verb of a statement. */
  readonly operation: string;
  /** The module that made a call, or that published the message a listener handles. */
  readonly caller?: string;
  /** The text of an SQL statement. It can hold values, so only its table is ever reported. */
  readonly statement?: string;
}

/** What carries a trace from one process or transaction to the next, such as `traceparent`. */
export type TraceHeaders = Readonly<Record<string, string>>;

/** How the platform reports what happens at each boundary. Modules never see it. */
export interface Telemetry {
  /** Runs `work`. With `parent`, it continues that trace instead of the current one. */
  observe<Result>(
    boundary: Boundary,
    work: () => Promise<Result>,
    parent?: TraceHeaders,
  ): Promise<Result>;
  traceHeaders(): TraceHeaders;
  /** Whether the current request is traced, in which case it must run on graphql-js. */
  isTracing(): boolean;
  /** The `execute` of graphql-js. In a traced request it adds spans for the operation and its fields. */
  readonly execute: typeof execute;
}

export const NO_TELEMETRY: Telemetry = {
  observe: (_boundary, work) => work(),
  traceHeaders: () => ({}),
  isTracing: () => false,
  execute,
};

/** A refusal is the store working as it should, so it must not count as an error. */
export function isRefusal(error: unknown): boolean {
  return error instanceof ExpectedError && !(error instanceof Unavailable);
}
