import { z } from 'zod';
import type { AnswerSize } from '../budget/limits.ts';
import { type Actor, actorSchema } from '../kernel/actor.ts';
import { AccessDenied, messageOf, Refusal, Unavailable } from '../kernel/errors.ts';
import { invalidInput } from '../kernel/input.ts';

export const TOKEN_HEADER = 'x-seamline-service-token';
export const ACTOR_HEADER = 'x-seamline-actor';
export const REPLICA_HEADER = 'x-seamline-may-use-replica';
export const ADDRESS_HEADER = 'x-seamline-client-address';
/** On a call, what its client's request has used so far. On the answer, what the call added. */
export const USES_HEADER = 'x-seamline-uses';
/** On a call that may be cut short: `objects,bytes`, the size of the answer that it is part of. */
export const BUDGET_HEADER = 'x-seamline-budget';

/** The status of a process that is asked for a module which it does not run. */
export const MISDIRECTED = 421;

export type Route =
  'subgraph' | 'contract' | 'inbox' | 'dead-letters' | 'dead-letters/replay' | 'profile';

export function pathOf(module: string, route: Route): string {
  return `/internal/${module}/${route}`;
}

/** Base64, since a partner's name may hold what a header cannot. */
export function encodeActor(actor: Actor): string {
  return Buffer.from(JSON.stringify(actor)).toString('base64url');
}

export function decodeActor(header: string): Actor {
  try {
    return actorSchema.parse(JSON.parse(Buffer.from(header, 'base64url').toString()));
  } catch {
    throw invalidInput([ACTOR_HEADER], 'expected an actor as JSON in base64url');
  }
}

/** `checkouts=2&new-carts=1` */
export function encodeUses(uses: ReadonlyMap<string, number>): string {
  return [...uses].map(([allowance, count]) => `${allowance}=${count}`).join('&');
}

export function decodeUses(header: string | string[] | undefined): [string, number][] {
  if (typeof header !== 'string') return [];
  return [...new URLSearchParams(header)].map(([name, count]) => [name, Number(count) || 0]);
}

export function encodeSize({ objects, bytes }: AnswerSize): string {
  return `${objects},${bytes}`;
}

export function decodeSize(header: string): AnswerSize {
  const [, objects, bytes] = /^(\d+),(\d+)$/.exec(header) ?? [];
  if (bytes === undefined) throw invalidInput([BUDGET_HEADER], 'expected objects,bytes');
  return { objects: Number(objects), bytes: Number(bytes) };
}

/** In the `extensions` of a subgraph's answer to a call with a budget. */
export const spendingSchema = z.object({
  spent: z.object({
    objects: z.number(),
    values: z.number(),
    bytes: z.number(),
    errors: z.number(),
  }),
  bytesRead: z.number(),
  tookEffect: z.array(z.string()),
});

const failureSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('refusal'),
    code: z.string(),
    message: z.string(),
    field: z.array(z.string()).readonly().optional(),
    passed: z
      .object({ limit: z.string(), max: z.number(), retryAfter: z.number().optional() })
      .optional(),
  }),
  z.object({
    kind: z.literal('access-denied'),
    code: z.enum(['UNAUTHENTICATED', 'FORBIDDEN']),
    message: z.string(),
  }),
  z.object({ kind: z.enum(['unavailable', 'fault']), message: z.string() }),
]);

type Failure = z.infer<typeof failureSchema>;

/** A module's own failure as an HTTP answer, from which `failureIn` makes the same error again. */
export function answerFor(error: unknown): { status: number; failure: Failure } {
  const message = messageOf(error);

  if (error instanceof Refusal) {
    const { code, field, passed } = error as Refusal;
    return { status: 422, failure: { kind: 'refusal', code, message, field, passed } };
  }
  if (error instanceof AccessDenied) {
    return { status: 403, failure: { kind: 'access-denied', code: error.code, message } };
  }
  return error instanceof Unavailable
    ? { status: 503, failure: { kind: 'unavailable', message } }
    : { status: 500, failure: { kind: 'fault', message } };
}

/** Undefined if the answer is not the module's own, but a proxy's, say. */
export function failureIn(body: unknown): Error | undefined {
  const failure = z.object({ failure: failureSchema }).safeParse(body).data?.failure;

  switch (failure?.kind) {
    case 'refusal':
      return new Refusal(failure.code, failure.message, failure.field, failure.passed);
    case 'access-denied':
      return new AccessDenied(failure.code, failure.message);
    case 'unavailable':
      return Object.assign(new Unavailable('A module'), { message: failure.message });
    case 'fault':
      return new Error(failure.message);
    case undefined:
      return undefined;
  }
}
