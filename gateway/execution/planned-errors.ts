// The planner puts a subgraph's errors in the right places of the data, but reports those of one
// batch of entities all at the first one's path, and merges those under one null, losing their codes.
import {
  defaultFieldResolver,
  type ExecutionResult,
  GraphQLError,
  type GraphQLSchema,
  isIntrospectionType,
  isObjectType,
  responsePathAsArray,
} from 'graphql';
import { isThenable } from '#platform/budget/meter.ts';
import { causeOf } from '#platform/graphql/present-error.ts';
import { depthOfNull, EntityNotFound, type Path } from './nulls.ts';

/** The path of an entity in a subgraph's answer is `_entities` and an index. */
const ENTITY_DEPTH = 2;

/** Notes on each of a subgraph's errors how far below the null that it caused it arose. */
export function withDepths({ data, errors }: ExecutionResult): ExecutionResult {
  const noted = errors?.map(({ message, path = [], extensions }) => {
    const depth = Math.max(1, depthOfNull(data, path));
    const tookEntity = path[0] === '_entities' && depth <= ENTITY_DEPTH;
    const below = tookEntity ? [] : path.slice(depth);
    return new GraphQLError(message, { path, extensions: { ...extensions, below } });
  });
  return { data, errors: noted };
}

/** Makes each field of the planner's schema report an error that it holds at its own path. */
export function locateErrorsIn(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;

    for (const field of Object.values(type.getFields())) {
      const resolve = field.resolve ?? defaultFieldResolver;
      field.resolve = (source, args, context, info) =>
        located(resolve(source, args, context, info), () => responsePathAsArray(info.path));
    }
  }
  return schema;
}

/** Each error on its own, as fused execution would have it. */
export function separateErrors(errors: readonly GraphQLError[]): GraphQLError[] {
  return (errors.flatMap(partsOf) as GraphQLError[]).map((error) =>
    isMissingEntity(error)
      ? new GraphQLError(error.message, { path: error.path, originalError: new EntityNotFound() })
      : error,
  );
}

function located(value: unknown, pathOf: () => Path): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (isThenable(value)) return value.then((settled) => located(settled, pathOf));
  if (Array.isArray(value)) {
    return value.map((item, index) => located(item, () => [...pathOf(), index]));
  }
  if (!(value instanceof Error)) return value;

  return new AggregateError(
    partsOf(value).map((part) => {
      const below = (part instanceof GraphQLError && (part.extensions.below as Path)) || [];
      return new GraphQLError(part.message, { path: [...pathOf(), ...below], originalError: part });
    }),
  );
}

function partsOf(error: Error): Error[] {
  const cause = causeOf(error);
  return cause instanceof AggregateError ? (cause.errors as Error[]).flatMap(partsOf) : [error];
}

/** A subgraph's own errors all have a code. This one is the planner's, for an entity that is null. */
function isMissingEntity({ message, extensions }: GraphQLError): boolean {
  return (
    extensions.code === undefined && message.startsWith('Cannot return null for non-nullable field')
  );
}
