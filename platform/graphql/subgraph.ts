import { buildSubgraphSchema } from '@apollo/subgraph';
import {
  type DocumentNode,
  type GraphQLSchema,
  isTypeDefinitionNode,
  isTypeExtensionNode,
} from 'graphql';
import { meter } from '../budget/meter.ts';
import { withCustomFields } from '../custom-fields/type-defs.ts';
import { OperatorError } from '../kernel/errors.ts';
import type { ModuleDescription } from '../modules/description.ts';
import { type ResolverMap, scopedResolvers } from './scoped-resolvers.ts';
import { sharedResolvers, sharedScalars } from './shared-resolvers.ts';
import { schemaFileIn, typeDefsIn } from './type-defs.ts';

/** One part of the API. */
export interface Subgraph {
  readonly name: string;
  /** Where its schema is written, for an error to name. */
  readonly file?: string;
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
    file: schemaFileIn(module.folder),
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

/** A misspelt resolver would never run, and a misspelt access rule would leave its field open. */
export function requireNoStrayResolvers({
  name,
  file = name,
  typeDefs,
  resolvers,
}: Subgraph): void {
  const defined = new Set(
    typeDefs.definitions
      .filter((node) => isTypeDefinitionNode(node) || isTypeExtensionNode(node))
      .flatMap((node) => {
        const type = node.name.value;
        const fields = ('fields' in node && node.fields) || [];
        return [type, ...fields.map((field) => `${type}.${field.name.value}`)];
      }),
  );

  const strays = [...resolvers]
    .flatMap(([type, { fields, resolveReference, resolveType }]) => [
      ...(resolveReference || resolveType ? [type] : []),
      ...Object.keys(fields).map((field) => `${type}.${field}`),
    ])
    .filter((each) => !defined.has(each));
  if (strays.length === 0) return;

  throw new OperatorError(
    `${file} lacks ${strays.join(', ')}, for which ${name} has a resolver or an access rule. ` +
      'Add it to the schema, or correct the name in the resolvers or the rules.',
  );
}

export function buildSchemaOf(subgraph: Subgraph): GraphQLSchema {
  requireNoStrayResolvers(subgraph);

  const { typeDefs, resolvers } = subgraph;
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
