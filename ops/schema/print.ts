import { print } from 'graphql';
import { subgraphOf } from '#platform/graphql/subgraph.ts';
import { type ModuleDescription, moduleNamed } from '#platform/modules/description.ts';
import { schemaFiles, supergraphOf } from './schema-files.ts';

export interface SchemaChoice {
  supergraph?: boolean;
  subgraph?: string;
}

export function printedSchema(modules: readonly ModuleDescription[], { supergraph, subgraph }: SchemaChoice): string {
  if (supergraph) return supergraphOf(modules);
  if (subgraph === undefined) return schemaFiles(modules).get('api.graphql') ?? '';

  return `${print(subgraphOf(moduleNamed(modules, subgraph)).typeDefs)}\n`;
}
