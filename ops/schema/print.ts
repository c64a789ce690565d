import { print } from 'graphql';
import { subgraphOf } from '#platform/graphql/subgraph.ts';
import { type ModuleDescription, moduleNamed } from '#platform/modules/description.ts';
import { schemaFiles } from './schema-files.ts';

export interface SchemaChoice {
  supergraph?: boolean;
  subgraph?: string;
}

export function printedSchema(modules: readonly ModuleDescription[], { supergraph, subgraph }: SchemaChoice): string {
  if (subgraph === undefined) return schemaFiles(modules).get(supergraph ? 'supergraph.graphql' : 'api.graphql') ?? '';

  return `${print(subgraphOf(moduleNamed(modules, subgraph)).typeDefs)}\n`;
}
