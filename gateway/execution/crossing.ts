import { type GraphQLObjectType, type GraphQLResolveInfo, isNonNullType } from 'graphql';
import { isThenable } from '#platform/budget/meter.ts';
import type {
  ExecutionContext,
  FieldResolver,
  ReferenceResolver,
} from '#platform/graphql/scoped-resolvers.ts';
import { EntityNotFound } from './nulls.ts';
import type { Entity } from './ownership.ts';

const FAILURE = Symbol('failure');

/** Stands in for an entity that its module could not load. Its key and other modules' fields work. */
class Unloaded {
  [field: string]: unknown;
  [FAILURE]: unknown;
}

/**
 * Wraps the resolver of a field that points at another module's entity, so that each reference is
 * loaded by that module's reference resolver: what `_entities` does, with no plan.
 */
export function crossingTo(
  type: GraphQLObjectType,
  entity: Entity,
  resolve: FieldResolver,
): FieldResolver {
  const load: ReferenceResolver =
    entity.home.resolvers.get(type.name)?.resolveReference ?? ((reference) => reference);

  async function loadOne(
    source: unknown,
    context: ExecutionContext,
    info: GraphQLResolveInfo,
  ): Promise<unknown> {
    const reference = referenceTo(type, entity, source);
    try {
      return (await load(reference, context, info)) ?? unloaded(type, reference);
    } catch (error) {
      return unloaded(type, reference, error);
    }
  }

  function cross(value: unknown, context: ExecutionContext, info: GraphQLResolveInfo): unknown {
    if (value == null) return null;
    if (Array.isArray(value)) return value.map((item) => cross(item, context, info));
    if (isThenable(value)) return value.then((settled) => cross(settled, context, info));
    return loadOne(value, context, info);
  }

  return (source, args, context, info) =>
    cross(resolve(source, args, context, info), context, info);
}

/** Wraps the resolver of a field that an entity's own module resolves from the loaded entity. */
export function onceLoaded(field: string, resolve: FieldResolver): FieldResolver {
  return (source, args, context, info) =>
    source instanceof Unloaded ? source[field] : resolve(source, args, context, info);
}

/** Wraps the resolver of a field that another module adds. It sees the key alone, as it would apart. */
export function fromReference(
  type: GraphQLObjectType,
  entity: Entity,
  resolve: FieldResolver,
): FieldResolver {
  return (source, args, context, info) =>
    resolve(referenceTo(type, entity, source), args, context, info);
}

/** As `fromReference`, for a field that `@requires` a flag. That of an entity not found is null. */
export function fromReferenceWith(
  { flag, resolveFlag }: { flag: string; resolveFlag: FieldResolver },
  type: GraphQLObjectType,
  entity: Entity,
  resolve: FieldResolver,
): FieldResolver {
  return (source, args, context, info) => {
    const isUnloaded = source instanceof Unloaded;
    if (isUnloaded && source[FAILURE] !== undefined) return source[FAILURE];

    function resolveWith(value: unknown): unknown {
      const reference = referenceTo(type, entity, source);
      reference[flag] = value;
      return resolve(reference, args, context, info);
    }

    const value = isUnloaded ? null : (resolveFlag(source, {}, context, info) ?? null);
    return value !== null && isThenable(value) ? value.then(resolveWith) : resolveWith(value);
  };
}

function referenceTo(
  type: GraphQLObjectType,
  { keyFields }: Entity,
  source: unknown,
): Record<string, unknown> {
  const reference: Record<string, unknown> = { __typename: type.name };
  for (const field of keyFields) reference[field] = (source as Record<string, unknown>)[field];
  return reference;
}

/** GraphQL treats an Error that a field holds as one that it threw. */
function unloaded(type: GraphQLObjectType, reference: object, failure?: unknown): Unloaded {
  const placeholder = new Unloaded();
  placeholder[FAILURE] = failure;
  const error = failure ?? new EntityNotFound();

  for (const field of Object.values(type.getFields())) {
    placeholder[field.name] = failure !== undefined || isNonNullType(field.type) ? error : null;
  }
  return Object.assign(placeholder, reference);
}
