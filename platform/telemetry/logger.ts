import { type DestinationStream, type Logger, pino } from 'pino';
import { z } from 'zod';
import { messageOf, propertyOf } from '../kernel/errors.ts';
import { type Environment, readSettings } from '../settings/read-settings.ts';

export type { Logger };

const settings = z.object({
  SEAMLINE_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
});

/** JSON lines, on standard error unless told otherwise, so that a command's output stays its own. */
export function createLogger(
  environment: Environment,
  destination: DestinationStream = process.stderr,
): Logger {
  const { SEAMLINE_LOG_LEVEL: level } = readSettings(settings, environment);
  return pino({ level, serializers: { err: describeError } }, destination);
}

/** Picks what is safe to log: a database error's other properties quote the row that it refused. */
function describeError(error: unknown): object {
  const cause = propertyOf(error, 'cause');
  return {
    type: propertyOf(error, 'name'),
    code: propertyOf(error, 'code'),
    message: messageOf(error),
    stack: propertyOf(error, 'stack'),
    cause: cause === undefined ? undefined : messageOf(cause),
  };
}
