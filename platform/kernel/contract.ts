import type { z } from 'zod';

interface OperationBase {
  readonly version: number;
  /**
   * Only staff and the store itself can call an operation, unless this says `anyone`. Its handler
   * then decides what each caller may see.
   */
  readonly callers?: 'anyone';
}

/** Takes keys and returns values in their order, with null where there is none. */
export interface BatchRead<
  Key extends z.ZodType = z.ZodType,
  Value extends z.ZodType = z.ZodType,
> extends OperationBase {
  readonly kind: 'read';
  readonly key: Key;
  readonly value: Value;
}

export interface Command<
  Input extends z.ZodType = z.ZodType,
  Output extends z.ZodType = z.ZodType,
> extends OperationBase {
  readonly kind: 'command';
  readonly input: Input;
  readonly output: Output;
  /** The input field that is the idempotency key: sent again, the command has no further effect. */
  readonly idempotencyKey: string;
}

export type Operation = BatchRead | Command;
export type Operations = Readonly<Record<string, Operation>>;

/** What a module offers to the others. It is data, so it can be served in memory or over HTTP. */
export interface Contract<Offered extends Operations = Operations> {
  readonly module: string;
  readonly operations: Offered;
}

export function defineContract<Offered extends Operations>(
  module: string,
  operations: Offered,
): Contract<Offered> {
  return { module, operations };
}

export function batchRead<Key extends z.ZodType, Value extends z.ZodType>(
  read: Omit<BatchRead<Key, Value>, 'kind'>,
): BatchRead<Key, Value> {
  return { kind: 'read', ...read };
}

export function command<Input extends z.ZodType, Output extends z.ZodType>(
  definition: Omit<Command<Input, Output>, 'kind'> & { idempotencyKey: keyof z.output<Input> },
): Command<Input, Output> {
  return { kind: 'command', ...definition };
}

/** What an operation takes: a command's input, or the keys of a batch read. */
export type InputOf<Called> =
  Called extends BatchRead<infer Key>
    ? readonly z.output<Key>[]
    : Called extends Command<infer Input>
      ? z.output<Input>
      : never;

export type OutputOf<Called> =
  Called extends BatchRead<z.ZodType, infer Value>
    ? (z.output<Value> | null)[]
    : Called extends Command<z.ZodType, infer Output>
      ? z.output<Output>
      : never;

export type ContractClient<Of extends Contract> = {
  readonly [Name in keyof Of['operations']]: (
    input: InputOf<Of['operations'][Name]>,
  ) => Promise<OutputOf<Of['operations'][Name]>>;
};

export type ContractHandlers<Of extends Contract, Scope> = {
  readonly [Name in keyof Of['operations']]: (
    scope: Scope,
    input: InputOf<Of['operations'][Name]>,
  ) => Promise<OutputOf<Of['operations'][Name]>>;
};
