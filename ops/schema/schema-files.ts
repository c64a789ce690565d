import { buildASTSchema, type GraphQLSchema, lexicographicSortSchema, printSchema } from 'graphql';
import { z } from 'zod';
import { fuse } from '#gateway/execution/fuse.ts';
import { composeSupergraph, type Supergraph } from '#gateway/execution/supergraph.ts';
import { subgraphOf } from '#platform/graphql/subgraph.ts';
import type { Operation } from '#platform/kernel/contract.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';
import { platformSubgraph } from '../console/subgraph.ts';

/** The contents of `schema/`, by path: all that other programs rely on. */
export function schemaFiles(modules: readonly ModuleDescription[]): Map<string, string> {
  const { api } = wholeGraphOf(modules);
  const sorted = lexicographicSortSchema(buildASTSchema(api, { assumeValidSDL: true }));

  return new Map([
    ['api.graphql', `${printSchema(sorted)}\n`],
    ...(modules.some(hasQueries) ? [['supergraph.graphql', supergraphOf(modules)] as const] : []),
    ...modules.map((module) => [`contracts/${module.name}.json`, asJson(contractOf(module))] as const),
    ...modules.map((module) => [`events/${module.name}.json`, asJson(eventsOf(module))] as const),
  ]);
}

/** Another gateway plans from the modules alone, since the platform's subgraph has no address. */
export function supergraphOf(modules: readonly ModuleDescription[]): string {
  return `${composeSupergraph(modules.map(subgraphOf)).sdl.trim()}\n`;
}

/** The API with its scalars' own checks, as a running server validates documents against it. */
export function executableApiOf(modules: readonly ModuleDescription[]): GraphQLSchema {
  return fuse(wholeGraphOf(modules)).schema;
}

/** Subgraphs compose only if one of them has a query. */
function hasQueries(module: ModuleDescription): boolean {
  return subgraphOf(module).typeDefs.definitions.some((each) => 'name' in each && each.name?.value === 'Query');
}

function wholeGraphOf(modules: readonly ModuleDescription[]): Supergraph {
  return composeSupergraph([...modules.map(subgraphOf), platformSubgraph()]);
}

function contractOf({ provides }: ModuleDescription): object {
  return Object.fromEntries(Object.entries(provides.operations).map(([name, each]) => [name, describe(each)]));
}

function describe(operation: Operation): object {
  const { kind, version } = operation;
  const [input, output] = kind === 'read' ? [operation.key, operation.value] : [operation.input, operation.output];
  return { kind, version, input: onTheWire(input), output: onTheWire(output) };
}

function eventsOf({ publishes }: ModuleDescription): object {
  return Object.fromEntries(publishes.map(({ type, version, schema }) => [type, { version, data: onTheWire(schema) }]));
}

/** The JSON Schema of the encoded form. A format says as much as the long pattern that comes with it. */
function onTheWire(schema: z.ZodType): object {
  const { $schema, ...described } = z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override: ({ jsonSchema }) => {
      if (jsonSchema.format) delete jsonSchema.pattern;
    },
  });
  return described;
}

function asJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
