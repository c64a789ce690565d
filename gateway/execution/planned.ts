import { getStitchedSchemaFromSupergraphSdl } from '@graphql-tools/federation';
import { type ExecutionResult, GraphQLError, type GraphQLSchema } from 'graphql';
import { presentError } from '#platform/graphql/present-error.ts';
import type { SubgraphRequest } from '#platform/graphql/subgraph.ts';
import { messageOf } from '#platform/kernel/errors.ts';
import type { Call } from '#platform/modules/call.ts';
import type { Operation, Surroundings } from './operation.ts';
import { documentToPlan } from './planned-documents.ts';
import { locateErrorsIn, separateErrors, withDepths } from './planned-errors.ts';

/** Runs operations by a federation query plan. Subgraphs in this process are called in memory. */
export class PlannedExecutor {
  readonly #schema: GraphQLSchema;
  readonly #platform: Surroundings;

  constructor(supergraphSdl: string, platform: Surroundings) {
    this.#platform = platform;
    const stitched = getStitchedSchemaFromSupergraphSdl({
      supergraphSdl,
      onSubschemaConfig: (subgraph) => {
        const module = subgraph.name.toLowerCase();
        subgraph.executor = (request) =>
          this.#fetch(module, request, request.context?.call as Call) as never;
      },
    });
    this.#schema = locateErrorsIn(stitched);
  }

  async execute(operation: Operation): Promise<ExecutionResult> {
    const { operationName, variables, call } = operation;
    const result = await this.#platform.telemetry.execute({
      schema: this.#schema,
      document: documentToPlan(this.#schema, operation),
      operationName,
      variableValues: variables,
      contextValue: { call },
    });
    return { ...result, errors: result.errors && separateErrors(result.errors) };
  }

  async #fetch(module: string, request: SubgraphRequest, call: Call): Promise<ExecutionResult> {
    const { directory, telemetry, log } = this.#platform;
    const boundary = { module, kind: 'call', operation: 'graphql', caller: 'gateway' } as const;

    try {
      const result = await telemetry.observe(boundary, () =>
        directory.endpointOf(module).execute(request, call),
      );
      return result.errors ? withDepths(result) : result;
    } catch (failure) {
      const error = new GraphQLError(messageOf(failure), { originalError: failure as Error });
      return { errors: [presentError(error, call.correlationId, log)] };
    }
  }
}
