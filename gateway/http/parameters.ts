import type { FastifyRequest } from 'fastify';
import { badRequest } from '../admission/rejection.ts';
import { type GraphQLRequest, readRequest } from '../admission/request.ts';

/** The request in a POST's body, or in the query string of a GET. */
export function requestIn({ method, body, query }: FastifyRequest): GraphQLRequest {
  if (method === 'POST') return readRequest(body);

  const parameters = query as Record<string, unknown>;
  return readRequest({
    ...parameters,
    variables: jsonIn(parameters, 'variables'),
    extensions: jsonIn(parameters, 'extensions'),
  });
}

function jsonIn(parameters: Record<string, unknown>, name: string): unknown {
  const value = parameters[name];
  if (typeof value !== 'string') return value;

  try {
    return value === '' ? undefined : JSON.parse(value);
  } catch {
    throw badRequest(`Expected the parameter "${name}" to be JSON.`);
  }
}
