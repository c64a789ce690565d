import { GraphQLError } from 'graphql';
import { ExpectedError, Refusal, Unavailable } from '../kernel/errors.ts';
import type { Logger } from '../telemetry/logger.ts';

/**
 * Makes an error of execution fit for a client: a code and the correlation id, and never SQL or a
 * stack. A fault of ours is logged here and hidden. Presenting an error again changes nothing.
 */
export function presentError(
  error: GraphQLError,
  correlationId: string,
  log: Logger,
): GraphQLError {
  function presented(message: string, extensions: object): GraphQLError {
    const { nodes, path } = error;
    return new GraphQLError(message, { nodes, path, extensions: { ...extensions, correlationId } });
  }

  const cause = causeOf(error);
  if (cause instanceof Unavailable) log.warn({ err: cause, correlationId }, cause.message);

  if (cause instanceof Refusal) {
    const { code, field, passed } = cause as Refusal;
    return presented(cause.message, { code, field, ...passed });
  }
  if (cause instanceof ExpectedError) return presented(cause.message, { code: cause.code });

  const isPresented = cause instanceof GraphQLError && typeof error.extensions.code === 'string';
  if (isPresented) {
    const { code, field, limit, max, retryAfter } = error.extensions;
    const passed = limit === undefined ? undefined : { limit, max, retryAfter };
    return presented(error.message, { code, field, ...passed });
  }

  log.error({ err: cause, correlationId, path: error.path }, 'A field failed');
  return presented('Something went wrong on our side.', { code: 'INTERNAL_SERVER_ERROR' });
}

export function causeOf(error: Error): Error {
  return error instanceof GraphQLError && error.originalError
    ? causeOf(error.originalError)
    : error;
}
