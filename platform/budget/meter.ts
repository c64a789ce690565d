// Counts what resolvers give against the budget of their call, on graphql-js, graphql-jit and the
// planner alike. A field of a stopped request gets a promise that never settles. Throwing instead
// would make an error for each of its many thousand fields, to be thrown away.
import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isCompositeType,
  isIntrospectionType,
  isListType,
  isObjectType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
} from 'graphql';
import { propertyOf } from '../kernel/errors.ts';
import type { Budget, Tally } from './budget.ts';
import { isOverBudget, overBudget } from './limits.ts';
import { type Pace, VALUES_A_TURN } from './pace.ts';
import { itemsIn, type Shape, shapeOf, weigh } from './weight.ts';

/** `fused` and `planner` schemas make the client's answer. The planner's holds no use case. */
export type SchemaKind = 'fused' | 'planner' | 'subgraph';

type Context = { readonly requestContext?: { readonly budget: Budget | undefined } } | undefined;
type Resolver = GraphQLFieldResolver<unknown, Context>;
type Field = GraphQLField<unknown, Context>;

const VALUES_A_CHUNK = VALUES_A_TURN / 8;

/** An error takes as long to make as this many values. */
const VALUES_AN_ERROR = 40;

/** All schemas share the fields of introspection. With no budget they work as they did. */
const metered = new WeakSet<Field>();

/** A plain property that is no list keeps its speed: it is weighed with the object that has it. */
export function meter(schema: GraphQLSchema, kind: SchemaKind): GraphQLSchema {
  function wrap(field: Field, kind: SchemaKind, resolve = field.resolve): void {
    const isList = isListType(getNullableType(field.type));
    if (metered.has(field) || (!resolve && !isList)) return;

    metered.add(field);
    field.resolve = meteredResolver(field, kind, resolve ?? defaultFieldResolver);
  }

  wrap(SchemaMetaFieldDef, 'fused');
  wrap(TypeMetaFieldDef, 'fused');
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values<Field>(type.getFields())) {
      if (type === schema.getMutationType()) wrap(field, kind, mutationResolver(field, kind));
      else wrap(field, isIntrospectionType(type) ? 'fused' : kind);
    }
  }
  return schema;
}

function mutationResolver({ resolve = defaultFieldResolver }: Field, kind: SchemaKind): Resolver {
  return async (source, args, context, info) => {
    const budget = context?.requestContext?.budget;
    const name = String(info.path.key);
    const run = (): unknown => resolve(source, args, context, info);

    if (kind !== 'subgraph') budget?.noteMutation(name);
    if (!budget || kind === 'planner') return run();

    const payload = await budget.uninterrupted(run);
    if (!propertyOf(propertyOf(payload, 'errors'), 'length')) budget.noteEffect(name);
    return payload;
  };
}

function meteredResolver(field: Field, kind: SchemaKind, resolve: Resolver): Resolver {
  const hasShape = isCompositeType(getNamedType(field.type));
  const mayFanOut = hasShape || isListType(getNullableType(field.type));
  const takesArguments = field.args.length > 0;
  const isEntities = kind === 'subgraph' && field.name === '_entities';

  function start(
    budget: Budget,
    source: unknown,
    args: unknown,
    context: Context,
    info: GraphQLResolveInfo,
  ): unknown {
    const tally = kind === 'subgraph' ? budget.fetched : budget.answer;
    const shape = hasShape ? shapeOf(info) : undefined;
    const startedAt = takesArguments && hasArguments(info) ? performance.now() : undefined;
    if (startedAt !== undefined) {
      if (isEntities) noteEntities(budget, args);
      else tally.values += itemsIn(args);
      if (!budget.allows(tally)) return never();
    }

    let value: unknown;
    try {
      value = resolve(source, args, context, info);
    } catch (error) {
      return fail(budget, tally, error);
    } finally {
      if (startedAt !== undefined) budget.pace.addTime(performance.now() - startedAt);
    }

    // The planner's fields wait for subgraphs, which need their turns, and for ever after a stop.
    if (kind !== 'planner' && isThenable(value)) {
      if (!info.path.prev) tally.noteUnderWay(value);
      budget.pace.noteAwaited(value);
    }
    return deliver(budget, tally, shape, value);
  }

  return (source, args, context, info) => {
    const budget = context?.requestContext?.budget;
    if (!budget) return resolve(source, args, context, info);
    if (budget.stoppedBy) return never();

    const { pace } = budget;
    const mustWait = (mayFanOut && !pace.hasRoom) || (!pace.hasTime && hasArguments(info));
    return mustWait
      ? pace.later(() => start(budget, source, args, context, info))
      : start(budget, source, args, context, info);
  };
}

/** An entity was counted as an object where its reference was made, so it is not counted again. */
function noteEntities(budget: Budget, args: unknown): void {
  const { length } = propertyOf(args, 'representations') as unknown[];
  if (length > budget.limits.objects) budget.stop(overBudget('objects', budget.limits));
  budget.fetched.objects -= length;
}

/** Hands the executor a resolver's value, once it has been weighed and it is its turn. */
function deliver(budget: Budget, tally: Tally, shape: Shape | undefined, value: unknown): unknown {
  if (isThenable(value)) {
    return value.then(
      (settled) => deliver(budget, tally, shape, settled),
      (error: unknown) => fail(budget, tally, error),
    );
  }
  if (budget.stoppedBy) return never();
  if (Array.isArray(value)) return deliverList(budget, tally, shape, value);

  const before = workIn(tally);
  weigh(value, shape, tally);
  return budget.allows(tally) ? inTurn(budget, workIn(tally) - before, value) : never();
}

function deliverList(
  budget: Budget,
  tally: Tally,
  shape: Shape | undefined,
  items: readonly unknown[],
): unknown {
  const before = workIn(tally);
  tally.values += items.length;
  tally.bytes += items.length + 1;

  if (items.some((item) => isThenable(item) || Array.isArray(item))) {
    budget.pace.addValues(items.length);
    return items.map((item) => deliver(budget, tally, shape, item));
  }

  for (const item of items) {
    weigh(item, shape, tally);
    if (!budget.allows(tally)) return never();
  }

  const work = workIn(tally) - before;
  if (!shape || work <= VALUES_A_TURN / 2) return inTurn(budget, work, items);

  const { pace } = budget;
  return pace.hasRoom ? inChunks(pace, work, items) : pace.later(() => inChunks(pace, work, items));
}

function inTurn({ pace }: Budget, work: number, value: unknown): unknown {
  if (work > 0 && !pace.hasRoom) return pace.later(() => (pace.addValues(work), value));

  pace.addValues(work);
  return value;
}

/** Each item as a promise, so that the executor builds a few of them in each turn. */
function inChunks(pace: Pace, work: number, items: readonly unknown[]): unknown[] {
  const size = Math.ceil((items.length * VALUES_A_CHUNK) / work);
  const workOfChunk = (work * size) / items.length;
  pace.addValues(items.length);

  let turn: Promise<void>;
  return items.map((item, index) => {
    if (index % size === 0) turn = pace.later(() => pace.addValues(workOfChunk));
    return turn.then(() => item);
  });
}

function fail(budget: Budget, tally: Tally, error: unknown): unknown {
  // Another process has found its part of the work to be too much.
  if (isOverBudget(error)) budget.stop(error);

  tally.errors++;
  if (!budget.allows(tally)) return never();

  function raise(): never {
    budget.pace.addValues(VALUES_AN_ERROR);
    throw error;
  }
  return budget.pace.hasRoom ? raise() : budget.pace.later(raise);
}

function workIn({ values, errors }: Tally): number {
  return values + errors * VALUES_AN_ERROR;
}

function hasArguments({ fieldNodes }: GraphQLResolveInfo): boolean {
  return Boolean(fieldNodes[0]?.arguments?.length);
}

export function never(): Promise<never> {
  return new Promise(() => undefined);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}
