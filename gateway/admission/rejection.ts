import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import { ExpectedError, Refusal } from '#platform/kernel/errors.ts';
import type { Logger } from '#platform/telemetry/logger.ts';

interface Details {
  /** Added to the `extensions` of the error. */
  readonly extensions?: Readonly<Record<string, unknown>>;
  /** What is wrong with a document. Each becomes an error of its own. */
  readonly problems?: readonly GraphQLError[];
}

/** A request that is turned away as a whole, in the same words over every transport. */
export class Rejection extends ExpectedError {
  override readonly name = 'Rejection';
  readonly code: string;
  readonly details: Details;

  constructor(code: string, message: string, details: Details = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

export function badRequest(problem: string): Rejection {
  return new Rejection('BAD_REQUEST', problem);
}

/** What a client is told of a failure. A fault of ours is logged here and hidden. */
export function errorsFor(
  failure: unknown,
  correlationId: string,
  log: Logger,
): GraphQLFormattedError[] {
  if (!(failure instanceof ExpectedError)) {
    log.error({ err: failure, correlationId }, 'A request failed');
    const extensions = { code: 'INTERNAL_SERVER_ERROR', correlationId };
    return [{ message: 'Something went wrong on our side.', extensions }];
  }

  const { problems, extensions: added }: Details =
    failure instanceof Rejection ? failure.details : {};
  const passed = failure instanceof Refusal ? failure.passed : undefined;
  const extensions = { code: failure.code, ...added, ...passed, correlationId };

  if (!problems) return [{ message: failure.message, extensions }];
  return problems.map(({ message, locations }) => ({ message, locations, extensions }));
}
