import { z } from 'zod';
import { type Command, type Contract, type Operations } from '../kernel/contract.ts';

/** A contract that one module declares and calls, and that any other may fulfil. */
export interface ExtensionPoint<Offered extends Operations = Operations> extends Contract<Offered> {
  /** Its owner's name and its own, as in `orders.checkoutCheck`. */
  readonly name: string;
  /** How long its owner waits for each answer. */
  readonly deadlineMs: number;
  readonly kind: 'operations' | 'step';
}

export function defineExtensionPoint<Offered extends Operations>(
  name: `${string}.${string}`,
  { deadlineMs, operations }: { deadlineMs: number; operations: Offered },
): ExtensionPoint<Offered> & { readonly kind: 'operations' } {
  return { kind: 'operations', module: ownerOf(name), name, deadlineMs, operations };
}

const stepOutcome = z.discriminatedUnion('outcome', [
  z.object({ outcome: z.enum(['done', 'compensated']) }),
  z.object({ outcome: z.literal('refused'), code: z.string(), message: z.string() }),
]);

/** What has become of a step. One that comes after its compensation is told `compensated`. */
export type StepOutcome = z.infer<typeof stepOutcome>;

export interface StepPoint<Input extends z.ZodType> extends ExtensionPoint<{
  run: Command<Input, typeof stepOutcome>;
  compensate: Command<Input, typeof stepOutcome>;
}> {
  readonly kind: 'step';
}

/** An extension point for a step of its owner's saga, which takes effect once for each `id`. */
export function defineStepPoint<Input extends z.ZodType<{ id: string }>>(
  name: `${string}.${string}`,
  { deadlineMs, version, input }: { deadlineMs: number; version: number; input: Input },
): StepPoint<Input> {
  const run: Command<Input, typeof stepOutcome> = {
    kind: 'command',
    version,
    input,
    output: stepOutcome,
    idempotencyKey: 'id',
  };
  const operations = { run, compensate: run };
  return { kind: 'step', module: ownerOf(name), name, deadlineMs, operations };
}

/** Each runs in a transaction of its module, in which the platform records that it has. */
export interface Step<Work, Input, Services> {
  /** Never after `compensate`. It refuses by throwing a `Refusal`, which is final. */
  readonly run: (work: Work, input: Input, services: Services) => unknown;
  /** Only if `run` has committed. */
  readonly compensate: (work: Work, input: Input, services: Services) => unknown;
}

export interface Fulfilment<Scope = never, Work = never, Services = never> {
  readonly point: ExtensionPoint;
  /** The point's operations as the module serves them, each under its full name. */
  readonly operations: Operations;
  readonly handlers:
    | Readonly<Record<string, (scope: Scope, input: never) => Promise<unknown>>>
    | Step<Work, never, Services>;
}

export function fullNameOf(point: ExtensionPoint, operation: string): string {
  return `${point.name}.${operation}`;
}

function ownerOf(name: string): string {
  return name.slice(0, name.indexOf('.'));
}
