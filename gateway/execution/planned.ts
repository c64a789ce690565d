import { getStitchedSchemaFromSupergraphSdl } from '@graphql-tools/federation';
import { type ExecutionResult, GraphQLError, type GraphQLSchema } from 'graphql';
import { causeOf, presentError } from '#platform/graphql/present-error.ts';
import type { SubgraphRequest } from '#platform/graphql/subgraph.ts';
import { messageOf } from '#platform/kernel/errors.ts';
import type { Call } from '#platform/modules/call.ts';
import type { Operation, Surroundings } from './operation.ts';

/** Runs operations by a federation query plan. Subgraphs in this process are called in memory. */
export class PlannedExecutor {
  readonly #schema: GraphQLSchema;
  readonly #platform: Surroundings;

  constructor(supergraphSdl: string, platform: Surroundings) {
    this.#platform = platform;
    this.#schema = getStitchedSchemaFromSupergraphSdl({
      supergraphSdl,
      onSubschemaConfig: (subgraph) => {
        const module = subgraph.name.toLowerCase();
        subgraph.executor = (request) =>
          this.#fetch(module, request, request.context?.call as Call) as never;
      },
    });
  }

  async execute({ document, operationName, variables, call }: Operation): Promise<ExecutionResult> {
    const result = await this.#platform.telemetry.execute({
      schema: this.#schema,
      document,
      operationName,
      variableValues: variables,
      contextValue: { call },
    });
    return {
      ...result,
      errors: result.errors?.flatMap(splitMerged).filter((error) => !isMissingEntity(error)),
    };
  }

  async #fetch(module: string, request: SubgraphRequest, call: Call): Promise<ExecutionResult> {
    const { directory, telemetry, log } = this.#platform;
    const boundary = { module, kind: 'call', operation: 'graphql', caller: 'gateway' } as const;

    try {
      return await telemetry.observe(boundary, () =>
        directory.endpointOf(module).execute(request, call),
      );
    } catch (failure) {
      const error = new GraphQLError(messageOf(failure), { originalError: failure as Error });
      return { errors: [presentError(error, call.correlationId, log)] };
    }
  }
}

/** The planner merges the errors under a null into one, which loses their codes. */
function splitMerged(error: GraphQLError): GraphQLError[] {
  const cause = causeOf(error);
  if (cause.name !== 'AggregateError') return [error];

  return (cause as AggregateError).errors.flatMap((part: GraphQLError) =>
    splitMerged(
      new GraphQLError(part.message, { nodes: error.nodes, path: error.path, originalError: part }),
    ),
  );
}

/** A subgraph's own errors all have a code. This one is the planner's, for an entity that came back null. */
function isMissingEntity({ message, extensions }: GraphQLError): boolean {
  return (
    extensions.code === undefined && message.startsWith('Cannot return null for non-nullable field')
  );
}
