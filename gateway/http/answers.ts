import type { FastifyReply } from 'fastify';
import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import { acceptedBy, JSON_TYPE } from './media-types.ts';

const STATUS_BY_CODE: Readonly<Record<string, number>> = {
  PERSISTED_QUERY_NOT_FOUND: 200,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  CSRF_PREVENTED: 403,
  QUERY_NOT_IN_SAFELIST: 403,
  PERSISTED_QUERY_NOT_IN_LIST: 404,
  METHOD_NOT_ALLOWED: 405,
  NOT_ACCEPTABLE: 406,
  UNSUPPORTED_MEDIA_TYPE: 415,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
  OVERLOADED: 503,
  SERVICE_UNAVAILABLE: 503,
  TIMEOUT: 504,
};

/** GraphQL over HTTP has these answered with 200 as `application/json`, and otherwise with 400. */
const FAULTS_OF_THE_DOCUMENT = new Set([
  'GRAPHQL_PARSE_FAILED',
  'GRAPHQL_VALIDATION_FAILED',
  'OPERATION_RESOLUTION_FAILURE',
  'BAD_USER_INPUT',
]);

/** Sends an answer that no cache may keep. One without `data` was refused as a whole. */
export function sendAnswer(
  reply: FastifyReply,
  result: FormattedExecutionResult,
  json: string | Buffer = JSON.stringify(result),
): FastifyReply {
  const type = acceptedBy(reply.request.headers.accept).single ?? JSON_TYPE;

  if (result.data === undefined) {
    const error = result.errors?.[0];
    reply.status(statusOf(error, type)).headers(headersFor(error));
  }
  return reply.type(type).header('cache-control', 'no-store').send(json);
}

export function statusOf(error: GraphQLFormattedError | undefined, type?: string): number {
  const { code, limit } = error?.extensions ?? {};
  if (limit === 'body') return 413;
  if (FAULTS_OF_THE_DOCUMENT.has(String(code)) && type === JSON_TYPE) return 200;
  return STATUS_BY_CODE[String(code)] ?? 400;
}

export function headersFor(error: GraphQLFormattedError | undefined): Record<string, string> {
  const { code, retryAfter } = error?.extensions ?? {};
  if (typeof retryAfter === 'number') return { 'retry-after': String(retryAfter) };
  if (code === 'METHOD_NOT_ALLOWED') return { allow: 'POST' };
  return code === 'UNAUTHENTICATED' ? { 'www-authenticate': 'Bearer' } : {};
}
