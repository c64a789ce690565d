// What a module sees of Temporal.

/** The workflows that a module declares. They run wherever its background work does. */
export interface WorkflowSet {
  /** Exports the workflow functions. It is bundled for Temporal's sandbox, and never imported. */
  readonly file: URL;
  /** Each takes a scope with the store's own authority, and is retried until it succeeds. */
  readonly activities: Readonly<Record<string, (scope: never, input: never) => Promise<unknown>>>;
}

/** Activities as a workflow calls them: without the scope. */
export type ActivitiesOf<Activities> = {
  [Name in keyof Activities]: Activities[Name] extends (
    scope: never,
    input: infer Input,
  ) => infer Result
    ? (input: Input) => Result
    : never;
};

export interface WorkflowRequest {
  readonly workflowId: string;
  /** The workflow function to start, or the signal to send. */
  readonly name: string;
  /** Temporal keeps it in the workflow's history, so it must hold no personal data. */
  readonly input: unknown;
  readonly correlationId: string;
}

/** Both throw `Unavailable` if Temporal cannot be reached, or turns the store away. */
export interface Workflows {
  /** False if a workflow with this id is running already. */
  start(request: WorkflowRequest): Promise<boolean>;
  /** False if no workflow with this id is running. */
  signal(request: WorkflowRequest): Promise<boolean>;
}
