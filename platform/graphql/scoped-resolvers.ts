import type { GraphQLResolveInfo } from 'graphql';
import { guardedResolvers } from '../access/rules.ts';
import type { RequestContext } from '../context/request-context.ts';
import { withCustomResolvers } from '../custom-fields/resolvers.ts';
import { Unavailable } from '../kernel/errors.ts';
import type { ModuleDescription } from '../modules/description.ts';
import type { Scope } from '../modules/scope.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';

interface Host {
  readonly telemetry: Telemetry;
  scopeFor(requestContext: RequestContext): Scope;
}

/** The context of an execution. A module's resolvers see their own scope in its place. */
export interface ExecutionContext {
  readonly requestContext: RequestContext;
  /** The modules that ran in this process when the execution began, by name. */
  readonly hosts: ReadonlyMap<string, Host>;
}

export type FieldResolver<Context = ExecutionContext> = (
  source: unknown,
  args: unknown,
  context: Context,
  info: GraphQLResolveInfo,
) => unknown;
export type ReferenceResolver<Context = ExecutionContext> = (
  reference: object,
  context: Context,
  info: GraphQLResolveInfo,
) => unknown;

export interface TypeResolvers<Context = ExecutionContext> {
  readonly fields: Readonly<Record<string, FieldResolver<Context>>>;
  readonly resolveReference?: ReferenceResolver<Context>;
  readonly resolveType?: ReferenceResolver<Context>;
}

/** Resolvers by the name of their type. */
export type ResolverMap = ReadonlyMap<string, TypeResolvers>;

type Written = Record<string, FieldResolver<unknown>> & {
  __resolveReference?: ReferenceResolver<unknown>;
  __resolveType?: ReferenceResolver<unknown>;
};

const ROOT_TYPES = new Set(['Query', 'Mutation']);

/** Gives each of a module's resolvers its rule, and the module's scope. Both executors use these. */
export function scopedResolvers(description: ModuleDescription): ResolverMap {
  const { name: module, access } = description;
  const resolvers = withCustomResolvers(description.resolvers, description);

  function hostIn({ hosts }: ExecutionContext): Host {
    const host = hosts.get(module);
    if (!host) throw new Unavailable(`The ${module} module`);
    return host;
  }

  function scoped(resolve: FieldResolver<unknown>): FieldResolver {
    return (source, args, context, info) =>
      resolve(source, args, hostIn(context).scopeFor(context.requestContext), info);
  }

  function observed(operation: string, resolve: FieldResolver): FieldResolver {
    const boundary = { module, kind: 'resolver', operation } as const;
    return (source, args, context, info) =>
      hostIn(context).telemetry.observe(
        boundary,
        async () => await resolve(source, args, context, info),
      );
  }

  function scopedByValue(
    resolve: ReferenceResolver<unknown> | undefined,
  ): ReferenceResolver | undefined {
    return (
      resolve &&
      ((value, context, info) =>
        resolve(value, hostIn(context).scopeFor(context.requestContext), info))
    );
  }

  function scopeType(
    type: string,
    { __resolveReference, __resolveType, ...written }: Written,
  ): TypeResolvers {
    const fields = Object.entries(written).map(([field, resolve]): [string, FieldResolver] => [
      field,
      ROOT_TYPES.has(type) ? observed(`${type}.${field}`, scoped(resolve)) : scoped(resolve),
    ]);

    return {
      fields: Object.fromEntries(fields),
      resolveReference: scopedByValue(__resolveReference),
      resolveType: scopedByValue(__resolveType),
    };
  }

  const types = Object.entries(guardedResolvers(resolvers, access) as Record<string, Written>);
  return new Map(types.map(([type, written]) => [type, scopeType(type, written)]));
}
