import { print } from 'graphql';
import { subgraphOf } from '#platform/graphql/subgraph.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';
import { schemaFiles } from './schema-files.ts';

export interface SchemaChoice {
  supergraph?: boolean;
  subgraph?: string;
}

export function printedSchema(modules: readonly ModuleDescription[], { supergraph, subgraph }: SchemaChoice): string {
  if (subgraph === undefined) return schemaFiles(modules).get(supergraph ? 'supergraph.graphql' : 'api.graphql') ?? '';

  const module = modules.find(({ name }) => name === subgraph);
  if (module) return `${print(subgraphOf(module).typeDefs)}\n`;

  const names = modules.map(({ name }) => name).join(', ');
  throw new OperatorError(`There is no module "${subgraph}". Expected one of ${names}.`);
}
