import {
  type DocumentNode,
  type ExecutionResult,
  getOperationAST,
  GraphQLError,
  parse,
  validate,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { mutationsIn } from '../allowances/mutations.ts';
import type { RequestContext } from '../context/request-context.ts';
import { subgraphSchemaOf } from '../graphql/subgraph.ts';
import type { ModuleHost } from '../hosting/host.ts';
import { messageOf, Refusal } from '../kernel/errors.ts';
import type { Bearer } from './service-tokens.ts';

const MAX_CACHED_CHARACTERS = 2_000_000;

export const graphqlRequestSchema = z.object({
  query: z.string(),
  variables: z.record(z.string(), z.unknown()).nullish(),
  operationName: z.string().nullish(),
});

/** Runs GraphQL requests that came as text. A gateway sends few documents, so they are kept. */
export class SubgraphRequests {
  readonly #documents = new LRUCache<string, DocumentNode>({
    maxSize: MAX_CACHED_CHARACTERS,
    sizeCalculation: (_document, key) => key.length,
  });

  async run(
    host: ModuleHost,
    { query, variables, operationName }: z.infer<typeof graphqlRequestSchema>,
    requestContext: RequestContext,
    bearer: Bearer,
  ): Promise<ExecutionResult> {
    const key = `${host.module.name} ${query}`;
    let document = this.#documents.get(key);

    if (!document) {
      try {
        document = parse(query, { noLocation: true });
      } catch (error) {
        return refusal('GRAPHQL_PARSE_FAILED', [error]);
      }

      const problems = validate(subgraphSchemaOf(host.module), document);
      if (problems.length > 0) return refusal('GRAPHQL_VALIDATION_FAILED', problems);
      this.#documents.set(key, document);
    }

    // The store's own gateway has counted them already.
    const operation = bearer === 'gateway' ? getOperationAST(document, operationName) : undefined;
    try {
      if (operation) await host.allowances.admit(mutationsIn(document, operation), requestContext);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return refusal(error.code as string, [error], error.passed);
    }

    const result = await host.execute(
      { document, variables: variables ?? undefined, operationName: operationName ?? undefined },
      requestContext,
    );
    if (bearer !== 'store' || !requestContext.budget) return result;

    const { fetched, bytesRead, tookEffect } = requestContext.budget;
    const { objects, values, bytes, errors } = fetched;
    return {
      ...result,
      extensions: { spent: { objects, values, bytes, errors }, bytesRead, tookEffect },
    };
  }
}

function refusal(code: string, problems: readonly unknown[], more?: object): ExecutionResult {
  return {
    errors: problems.map(
      (each) => new GraphQLError(messageOf(each), { extensions: { code, ...more } }),
    ),
  };
}
