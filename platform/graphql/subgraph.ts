import { buildSubgraphSchema } from '@apollo/subgraph';
import { type DocumentNode, type GraphQLSchema } from 'graphql';
import { meter } from '../budget/meter.ts';
import { withCustomFields } from '../custom-fields/type-defs.ts';
import type { ModuleDescription } from '../modules/description.ts';
import { type ResolverMap, scopedResolvers } from './scoped-resolvers.ts';
import { sharedResolvers, sharedScalars } from './shared-resolvers.ts';
import { typeDefsIn } from './type-defs.ts';

/** One part of the API. */
export interface Subgraph {
  readonly name: string;
  readonly typeDefs: DocumentNode;
  readonly resolvers: ResolverMap;
  /** True for one that is no module's, and runs in whichever process runs the gateway. */
  readonly inGateway?: boolean;
}

export interface SubgraphRequest {
  readonly document: DocumentNode;
  readonly variables?: Readonly<Record<string, unknown>>;
  readonly operationName?: string;
}

const schemas = new WeakMap<ModuleDescription, GraphQLSchema>();

export function subgraphOf(module: ModuleDescription): Subgraph {
  return {
    name: module.name,
    typeDefs: withCustomFields(typeDefsIn(module.folder), module),
    resolvers: scopedResolvers(module),
  };
}

/** A module as a standard federation subgraph, with `_service` and `_entities`. */
export function subgraphSchemaOf(module: ModuleDescription): GraphQLSchema {
  let schema = schemas.get(module);
  if (!schema) {
    schema = buildSchemaOf(subgraphOf(module));
    schemas.set(module, schema);
  }
  return schema;
}

export function buildSchemaOf({ typeDefs, resolvers }: Subgraph): GraphQLSchema {
  const scalars = sharedScalars.map(({ name, serialize, parseValue, parseLiteral }) => [
    name,
    { serialize, parseValue, parseLiteral },
  ]);
  const types = [...resolvers].map(([type, { fields, resolveReference, resolveType }]) => [
    type,
    {
      ...fields,
      ...(resolveReference && { __resolveReference: resolveReference }),
      ...(resolveType && { __resolveType: resolveType }),
    },
  ]);

  const map = Object.fromEntries([
    ...scalars,
    ...Object.entries(sharedResolvers),
    ...types,
  ]) as never;
  return meter(buildSubgraphSchema([{ typeDefs, resolvers: map }]), 'subgraph');
}
