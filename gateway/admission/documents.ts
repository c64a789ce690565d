import { hash as digest } from 'node:crypto';
import {
  type DocumentNode,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  OverlappingFieldsCanBeMergedRule,
  specifiedRules,
  validate,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { type Demand, demandOf } from '../limits/demand.ts';
import { parseWithinLimits } from '../limits/parse-within-limits.ts';
import { Rejection } from './rejection.ts';

const MAX_DOCUMENTS = 5000;
/** A syntax tree takes up to about a hundred times the room of its text. */
const MAX_CACHED_CHARACTERS = 1_000_000;
const MAX_PROBLEMS = 10;

/** Comparing overlapping fields takes quadratic time, so it is left for a document that is otherwise sound. */
const RULES_IN_TURN = [
  specifiedRules.filter((rule) => rule !== OverlappingFieldsCanBeMergedRule),
  [OverlappingFieldsCanBeMergedRule],
];

/** A valid document, with all that can be known of it before its variables are. */
export interface PreparedDocument {
  readonly text: string;
  readonly node: DocumentNode;
  readonly operations: readonly PreparedOperation[];
}

export interface PreparedOperation {
  readonly node: OperationDefinitionNode;
  readonly demand: Demand;
}

/** Parses, measures and validates each text once. */
export class Documents {
  readonly #schema: GraphQLSchema;
  readonly #byHash = new LRUCache<string, PreparedDocument>({
    max: MAX_DOCUMENTS,
    maxSize: MAX_CACHED_CHARACTERS,
    sizeCalculation: ({ text }) => text.length,
  });

  constructor(schema: GraphQLSchema) {
    this.#schema = schema;
  }

  prepare(text: string): PreparedDocument {
    const hash = sha256(text);

    let document = this.#byHash.get(hash);
    if (document?.text !== text) {
      document = prepareDocument(this.#schema, text);
      this.#byHash.set(hash, document);
    }
    return document;
  }

  find(hash: string): PreparedDocument | undefined {
    return this.#byHash.get(hash);
  }
}

export function prepareDocument(schema: GraphQLSchema, text: string): PreparedDocument {
  const node = parseWithinLimits(text);

  for (const rules of RULES_IN_TURN) {
    const problems = validate(schema, node, rules, { maxErrors: MAX_PROBLEMS });
    if (problems.length > 0) {
      const message = problems.map((problem) => problem.message).join(' ');
      throw new Rejection('GRAPHQL_VALIDATION_FAILED', message, { problems });
    }
  }

  const operations = node.definitions
    .filter((definition) => definition.kind === Kind.OPERATION_DEFINITION)
    .map((operation) => ({ node: operation, demand: demandOf(schema, node, operation) }));
  return { text, node, operations };
}

export function chooseOperation(
  { operations }: PreparedDocument,
  name: string | undefined,
): PreparedOperation {
  const chosen =
    name === undefined && operations.length === 1
      ? operations[0]
      : operations.find(({ node }) => node.name?.value === name);
  if (chosen) return chosen;

  throw new Rejection(
    'OPERATION_RESOLUTION_FAILURE',
    name === undefined
      ? 'The document has several operations. Name one in "operationName".'
      : 'The document has no operation with the name in "operationName".',
  );
}

export function sha256(text: string): string {
  return digest('sha256', text);
}
