import type { DocumentNode, GraphQLSchema } from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';

const MAX_QUERIES = 500;

/** Of all their text together. Compiled code is thousands of times the size of its query. */
const MAX_CHARACTERS = 500_000;

/** Compiling costs far more than a run, so a query that is sent once is never compiled. */
type Entry = 'seen once' | 'not compilable' | CompiledQuery;

/** The queries that repeat, compiled by graphql-jit. */
export class CompiledQueries {
  readonly #schema: GraphQLSchema;
  readonly #documents = new LRUCache<DocumentNode, Map<string, Entry>>({
    max: MAX_QUERIES,
    maxSize: MAX_CHARACTERS,
    sizeCalculation: (_operations, document) => document.loc?.end ?? 1,
  });

  constructor(schema: GraphQLSchema) {
    this.#schema = schema;
  }

  find(document: DocumentNode, operationName: string): CompiledQuery | undefined {
    const operations = this.#documents.get(document) ?? new Map<string, Entry>();
    let entry = operations.get(operationName);

    if (entry === undefined) {
      this.#documents.set(document, operations.set(operationName, 'seen once'));
    } else if (entry === 'seen once') {
      const compiled = compileQuery(this.#schema, document, operationName || undefined);
      entry = isCompiledQuery(compiled) ? compiled : 'not compilable';
      operations.set(operationName, entry);
    }
    return typeof entry === 'object' ? entry : undefined;
  }
}
