import {
  type DocumentNode,
  type ExecutionResult,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  type GraphQLSchema,
} from 'graphql';
import { meter } from '#platform/budget/meter.ts';
import { inOneGo } from '#platform/budget/pace.ts';
import { resultWithin } from '#platform/budget/result.ts';
import { presentError } from '#platform/graphql/present-error.ts';
import type { ExecutionContext } from '#platform/graphql/scoped-resolvers.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { CompiledQueries } from './compiled-queries.ts';
import { fuse, type FusedSchema } from './fuse.ts';
import { faultsAmong } from './nulls.ts';
import type { Operation } from './operation.ts';
import type { PlannedExecutor } from './planned.ts';
import type { Supergraph } from './supergraph.ts';
import { type Survey, survey } from './survey.ts';

const MAX_VARIABLE_ERRORS = 10;

/** `compiled` and `interpreted` are both fused: by graphql-jit and by graphql-js. */
export type Strategy = 'compiled' | 'interpreted' | 'planned';

/** Runs operations on the supergraph: fused when it can, planned when it must. */
export class Executor {
  readonly #supergraph: Supergraph;
  readonly #runtime: Runtime;
  readonly #fused: FusedSchema;
  readonly #compiled: CompiledQueries;
  readonly #inGateway: ReadonlySet<string>;
  readonly #surveys = new WeakMap<DocumentNode, Survey>();
  #planned: Promise<PlannedExecutor> | undefined;

  constructor(supergraph: Supergraph, runtime: Runtime) {
    this.#supergraph = supergraph;
    this.#runtime = runtime;
    this.#inGateway = new Set(
      supergraph.subgraphs.filter(({ inGateway }) => inGateway).map(({ name }) => name),
    );
    this.#fused = fuse(supergraph);
    this.#compiled = new CompiledQueries(meter(this.#fused.schema, 'fused'));
  }

  /** The API, as clients see it. */
  get schema(): GraphQLSchema {
    return this.#fused.schema;
  }

  /** The subgraphs that a document touches, if it can be fused. */
  subgraphsOf(document: DocumentNode): readonly string[] | undefined {
    return this.#survey(document).subgraphs;
  }

  strategyFor(document: DocumentNode): Strategy {
    const { registry, telemetry } = this.#runtime;
    const { subgraphs, suitsJit } = this.#survey(document);

    const isHere = (name: string) => registry.hostOf(name) ?? this.#inGateway.has(name);
    if (!subgraphs?.every(isHere)) return 'planned';
    return suitsJit && !telemetry.isTracing() ? 'compiled' : 'interpreted';
  }

  /** It is loaded only when it is needed, since a store in one process does without. */
  loadPlanner(): Promise<PlannedExecutor> {
    return (this.#planned ??= import('./planned.ts').then(
      ({ PlannedExecutor }) => new PlannedExecutor(this.#supergraph, this.#runtime),
    ));
  }

  /** Every strategy gives the same data and the same error codes. */
  async execute(
    operation: Operation,
    strategy = this.strategyFor(operation.document),
  ): Promise<ExecutionResult> {
    const refused = await inOneGo(() => this.#checkRequest(operation));
    if (refused) return { errors: refused };

    const { budget, correlationId } = operation.requestContext;
    const { data = null, errors } = await resultWithin(budget, 'answer', {
      execute: () =>
        strategy === 'planned' ? this.#runPlanned(operation) : this.#runFused(operation, strategy),
      select: faultsAmong,
      present: (error) => presentError(error, correlationId, this.#runtime.log),
    });
    return errors ? { data, errors } : { data };
  }

  /** graphql-js checks the variables whatever runs the operation: graphql-jit ignores `@oneOf`. */
  #checkRequest({
    document,
    operationName,
    variables,
  }: Operation): readonly GraphQLError[] | undefined {
    const definition = getOperationAST(document, operationName);
    if (!definition) {
      const problem = operationName
        ? `The document has no operation named "${operationName}".`
        : 'The document has several operations. Name one in "operationName".';
      return [new GraphQLError(problem, { extensions: { code: 'OPERATION_RESOLUTION_FAILURE' } })];
    }

    const { errors } = getVariableValues(
      this.schema,
      definition.variableDefinitions ?? [],
      variables ?? {},
      { maxErrors: MAX_VARIABLE_ERRORS },
    );
    return errors?.map(
      ({ message, nodes }) =>
        new GraphQLError(message, { nodes, extensions: { code: 'BAD_USER_INPUT' } }),
    );
  }

  async #runFused(
    { document, operationName, variables, requestContext }: Operation,
    strategy: Strategy,
  ): Promise<ExecutionResult> {
    const contextValue: ExecutionContext = { requestContext, hosts: this.#runtime.registry.local };

    const compiled =
      strategy === 'compiled' ? this.#compiled.find(document, operationName ?? '') : undefined;
    if (!compiled) {
      return this.#runtime.telemetry.execute({
        schema: this.schema,
        document,
        operationName,
        variableValues: variables,
        contextValue,
      });
    }

    const result = await compiled.query(undefined, contextValue, variables);
    return { ...result, errors: result.errors?.map(asGraphQLError) };
  }

  async #runPlanned(operation: Operation): Promise<ExecutionResult> {
    return (await this.loadPlanner()).execute(operation);
  }

  #survey(document: DocumentNode): Survey {
    let found = this.#surveys.get(document);
    if (!found) {
      found = survey(document, this.#fused);
      this.#surveys.set(document, found);
    }
    return found;
  }
}

/** graphql-jit has an error class of its own. */
function asGraphQLError({ message, path, originalError }: GraphQLError): GraphQLError {
  return new GraphQLError(message, { path, originalError });
}
