import type { IncomingHttpHeaders } from 'node:http';
import { badRequest } from './rejection.ts';

type Values = Readonly<Record<string, unknown>>;

/** What a client asks for, whichever way it came. */
export interface GraphQLRequest {
  readonly text: string | undefined;
  /** `extensions.persistedQuery.sha256Hash`: a trusted document's id, or the hash of any text. */
  readonly hash: string | undefined;
  /** `documentId` or `doc_id`: a trusted document's id. */
  readonly documentId: string | undefined;
  readonly operationName: string | undefined;
  readonly variables: Values | undefined;
}

/** Who a request claims to be from. */
export interface Sender {
  readonly authorization: string | undefined;
  readonly clientName: string | undefined;
  readonly address: string;
  readonly correlationId: string;
  /** A GET must change nothing. */
  readonly readOnly: boolean;
}

/** Checks the parameters of a request. It runs for every one, so it makes no copies. */
export function readRequest(parameters: unknown): GraphQLRequest {
  if (Array.isArray(parameters)) {
    throw badRequest('Batching is not supported: the limit is one operation a request.');
  }
  if (!isObject(parameters)) throw badRequest('Expected a JSON object with "query" in it.');

  const extensions = objectIn(parameters, 'extensions') ?? {};
  return {
    text: textIn(parameters, 'query'),
    hash: hashIn(extensions),
    documentId:
      textIn(parameters, 'documentId') ??
      textIn(parameters, 'doc_id') ??
      textIn(extensions, 'documentId'),
    operationName: textIn(parameters, 'operationName'),
    variables: objectIn(parameters, 'variables'),
  };
}

export function clientNameIn(headers: IncomingHttpHeaders): string | undefined {
  const name = headers['apollographql-client-name'] ?? headers['graphql-client-name'];
  return typeof name === 'string' && name !== '' ? name : undefined;
}

function hashIn(extensions: Values): string | undefined {
  const persisted = objectIn(extensions, 'persistedQuery');
  if (!persisted) return undefined;

  const hash = textIn(persisted, 'sha256Hash');
  if (persisted.version === 1 && hash !== undefined) return hash;
  throw badRequest('Expected "persistedQuery" to have "version": 1 and a "sha256Hash".');
}

/** Clients that must send `query` with an id send it empty. */
function textIn(values: Values, name: string): string | undefined {
  const value = values[name];
  if (value == null || value === '') return undefined;
  if (typeof value === 'string') return value;
  throw badRequest(`Expected "${name}" to be a string.`);
}

function objectIn(values: Values, name: string): Values | undefined {
  const value = values[name];
  if (value == null) return undefined;
  if (isObject(value)) return value;
  throw badRequest(`Expected "${name}" to be a JSON object.`);
}

export function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
