import {
  buildASTSchema,
  defaultFieldResolver,
  getNamedType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  isAbstractType,
  isIntrospectionType,
  isObjectType,
} from 'graphql';
import type { FieldResolver } from '#platform/graphql/scoped-resolvers.ts';
import { sharedResolvers, sharedScalars } from '#platform/graphql/shared-resolvers.ts';
import { requireNoStrayResolvers, type Subgraph } from '#platform/graphql/subgraph.ts';
import { crossingTo, fromReference, fromReferenceWith, onceLoaded } from './crossing.ts';
import { Ownership } from './ownership.ts';
import type { Supergraph } from './supergraph.ts';

type Field = GraphQLField<unknown, never>;

export interface FusedSchema {
  /** The API, made executable from the subgraphs' own resolvers. */
  readonly schema: GraphQLSchema;
  /** The subgraphs that each field runs in. A field that cannot be fused is absent. */
  readonly subgraphsOf: ReadonlyMap<Field, readonly string[]>;
}

interface FusedField {
  /** Absent for a plain property, which graphql-jit reads without a call. */
  resolve: FieldResolver | undefined;
  subgraphs: Subgraph[];
}

export function fuse({ api, subgraphs }: Supergraph): FusedSchema {
  subgraphs.forEach(requireNoStrayResolvers);

  const schema = buildASTSchema(api, { assumeValidSDL: true });
  const ownership = new Ownership(subgraphs);
  const subgraphsOf = new Map<Field, string[]>();

  for (const { name, serialize, parseValue, parseLiteral } of sharedScalars) {
    Object.assign(schema.getType(name) ?? {}, { serialize, parseValue, parseLiteral });
  }

  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;

    for (const field of Object.values<Field>(type.getFields())) {
      const fused = fuseField(ownership, type, field);
      if (!fused) continue;

      field.resolve = fused.resolve;
      subgraphsOf.set(
        field,
        fused.subgraphs.map(({ name }) => name),
      );
    }
  }

  return { schema, subgraphsOf };
}

function fuseField(
  ownership: Ownership,
  type: GraphQLObjectType,
  field: Field,
): FusedField | undefined {
  const own = ownResolver(ownership, type, field);
  const target = getNamedType(field.type);
  if (!own || isAbstractType(target)) return undefined;
  if (!isObjectType(target) || !ownership.hasKey(target.name)) return own;

  const entity = ownership.entity(target.name);
  const [owner] = own.subgraphs;
  if (!entity || !owner) return undefined;
  if (entity.home === owner) return own;

  const resolve = own.resolve ?? (defaultFieldResolver as FieldResolver);
  return { resolve: crossingTo(target, entity, resolve), subgraphs: [owner, entity.home] };
}

/** How the field gets its value, before any crossing to the entity that the value points at. */
function ownResolver(
  ownership: Ownership,
  type: GraphQLObjectType,
  { name }: Field,
): FusedField | undefined {
  if (ownership.partsOf(type.name).some((part) => part.needsPlan)) return undefined;

  const owners = ownership.ownersOf(type.name, name);
  const [resolve] = owners.flatMap(({ resolvers }) => resolvers.get(type.name)?.fields[name] ?? []);

  // Whichever subgraph made the object also gave it its key and its shared fields.
  if (owners.length > 1) {
    return resolve ? undefined : { resolve: sharedResolverOf(type.name, name), subgraphs: [] };
  }
  if (!ownership.hasKey(type.name)) {
    return { resolve: resolve ?? sharedResolverOf(type.name, name), subgraphs: owners };
  }

  const entity = ownership.entity(type.name);
  if (!entity) return undefined;
  if (owners.includes(entity.home)) {
    return { resolve: resolve && onceLoaded(name, resolve), subgraphs: owners };
  }
  if (!resolve) return undefined;

  const flags = ownership.flagsRequiredBy(type.name, name);
  if (flags.length === 0) {
    return { resolve: fromReference(type, entity, resolve), subgraphs: owners };
  }

  const [flag = '', ...otherFlags] = flags;
  const resolveFlag = entity.home.resolvers.get(type.name)?.fields[flag];
  if (!resolveFlag || otherFlags.length > 0) return undefined;
  return {
    resolve: fromReferenceWith({ flag, resolveFlag }, type, entity, resolve),
    subgraphs: [...owners, entity.home],
  };
}

function sharedResolverOf(type: string, field: string): FieldResolver | undefined {
  return (sharedResolvers as Record<string, Record<string, unknown>>)[type]?.[field] as
    FieldResolver | undefined;
}
