import { getStitchedSchemaFromSupergraphSdl } from '@graphql-tools/federation';
import { type ExecutionResult, GraphQLError, type GraphQLSchema } from 'graphql';
import { meter, never } from '#platform/budget/meter.ts';
import { resultWithin } from '#platform/budget/result.ts';
import type { RequestContext } from '#platform/context/request-context.ts';
import { presentError } from '#platform/graphql/present-error.ts';
import type { ExecutionContext } from '#platform/graphql/scoped-resolvers.ts';
import { buildSchemaOf, type SubgraphRequest } from '#platform/graphql/subgraph.ts';
import { messageOf } from '#platform/kernel/errors.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import type { Operation } from './operation.ts';
import { Ownership } from './ownership.ts';
import { ReservedAliases } from './planned-aliases.ts';
import { documentToPlan } from './planned-documents.ts';
import { locateErrorsIn, separateErrors, withDepths } from './planned-errors.ts';
import type { Supergraph } from './supergraph.ts';

/** Runs operations by a federation query plan. Subgraphs in this process are called in memory. */
export class PlannedExecutor {
  readonly #schema: GraphQLSchema;
  readonly #runtime: Runtime;
  readonly #aliases: ReservedAliases;
  /** The subgraphs that are no module's, by name. */
  readonly #inGateway = new Map<string, GraphQLSchema>();

  constructor({ sdl, subgraphs }: Supergraph, runtime: Runtime) {
    this.#runtime = runtime;
    this.#aliases = new ReservedAliases(new Ownership(subgraphs).requiredFlags());
    for (const subgraph of subgraphs) {
      if (subgraph.inGateway) this.#inGateway.set(subgraph.name, buildSchemaOf(subgraph));
    }

    const stitched = getStitchedSchemaFromSupergraphSdl({
      supergraphSdl: sdl,
      onSubschemaConfig: (subgraph) => {
        const module = subgraph.name.toLowerCase();
        subgraph.executor = (request) =>
          this.#fetch(module, request, request.context?.requestContext as RequestContext) as never;
      },
    });
    this.#schema = meter(locateErrorsIn(stitched), 'planner');
  }

  execute(operation: Operation): Promise<ExecutionResult> {
    return this.#aliases.avoidedIn(operation.document, (document) =>
      this.#plan({ ...operation, document }),
    );
  }

  async #plan(operation: Operation): Promise<ExecutionResult> {
    const { operationName, variables, requestContext } = operation;
    const result = await this.#runtime.telemetry.execute({
      schema: this.#schema,
      document: documentToPlan(this.#schema, operation),
      operationName,
      variableValues: variables,
      contextValue: { requestContext },
    });
    return { ...result, errors: result.errors && separateErrors(result.errors) };
  }

  /** A stopped request gets no answer: the planner would copy any into each field of each entity. */
  async #fetch(
    module: string,
    request: SubgraphRequest,
    requestContext: RequestContext,
  ): Promise<ExecutionResult> {
    const { budget, correlationId } = requestContext;
    const answer = this.#ask(module, request, requestContext);
    budget?.answer.noteUnderWay(answer);

    try {
      const result = await answer;
      if (budget?.stoppedBy) return never();
      return result.errors ? withDepths(result) : result;
    } catch (failure) {
      if (budget?.stoppedBy) return never();

      const error = new GraphQLError(messageOf(failure), { originalError: failure as Error });
      return { errors: [presentError(error, correlationId, this.#runtime.log)] };
    }
  }

  async #ask(
    module: string,
    request: SubgraphRequest,
    requestContext: RequestContext,
  ): Promise<ExecutionResult> {
    const { registry, telemetry } = this.#runtime;
    const schema = this.#inGateway.get(module);
    const boundary = { module, kind: 'call', operation: 'graphql', caller: 'gateway' } as const;

    return telemetry.observe(boundary, () =>
      schema
        ? this.#runHere(schema, request, requestContext)
        : registry.endpointOf(module).execute(request, requestContext),
    );
  }

  #runHere(
    schema: GraphQLSchema,
    { document, variables: variableValues, operationName }: SubgraphRequest,
    requestContext: RequestContext,
  ): Promise<ExecutionResult> {
    const { registry, telemetry, log } = this.#runtime;
    const contextValue: ExecutionContext = { requestContext, hosts: registry.local };

    return resultWithin(requestContext.budget, 'fetched', {
      execute: () =>
        telemetry.execute({ schema, document, variableValues, operationName, contextValue }),
      present: (error) => presentError(error, requestContext.correlationId, log),
    });
  }
}
