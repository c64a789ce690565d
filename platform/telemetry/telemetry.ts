/** A place where work enters or leaves a module. Its names are the same wherever the module runs. */
export interface Boundary {
  readonly module: string;
  readonly kind: 'resolver' | 'contract' | 'listener' | 'sql';
  /** `Query.order`, a contract operation, a listener's name, or the verb of an SQL statement. */
  readonly operation: string;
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
}

export const NO_TELEMETRY: Telemetry = {
  observe: (_boundary, work) => work(),
  traceHeaders: () => ({}),
  isTracing: () => false,
};
