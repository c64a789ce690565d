import { type DocumentNode, type ExecutionResult, GraphQLError, parse, validate } from 'graphql';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { subgraphSchemaOf } from '../graphql/subgraph.ts';
import { messageOf } from '../kernel/errors.ts';
import type { Call } from '../modules/call.ts';
import type { ModuleHost } from '../modules/host.ts';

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
    call: Call,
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

    return host.execute(
      { document, variables: variables ?? undefined, operationName: operationName ?? undefined },
      call,
    );
  }
}

function refusal(code: string, problems: readonly unknown[]): ExecutionResult {
  return {
    errors: problems.map((each) => new GraphQLError(messageOf(each), { extensions: { code } })),
  };
}
