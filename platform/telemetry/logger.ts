import { trace } from '@opentelemetry/api';
import { type DestinationStream, type Logger, pino } from 'pino';
import { z } from 'zod';
import { messageOf, propertyOf } from '../kernel/errors.ts';
import { type Environment, readSettings } from '../settings/read-settings.ts';
import { originOf } from './origins.ts';
import { PRIVATE_FIELDS, redact } from './redaction.ts';

export type { Logger };

const settings = z.object({
  /** The lowest level that is logged. */
  SEAMLINE_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
});

/** JSON lines, on standard error unless told otherwise, so that a command's output stays its own. */
export function createLogger(
  environment: Environment,
  destination: DestinationStream = process.stderr,
): Logger {
  const { SEAMLINE_LOG_LEVEL: level } = readSettings(settings, environment);
  return pino(
    {
      level,
      mixin: whereabouts,
      serializers: { err: describeError },
      redact: PRIVATE_FIELDS.flatMap((field) => [field, `*.${field}`]),
    },
    destination,
  );
}

/** Gives every line a module, and a trace id if it belongs to a trace. */
function whereabouts(details: object, _level: number, log: Logger): object {
  const origin = originOf(propertyOf(details, 'err'));
  const traceId = trace.getActiveSpan()?.spanContext().traceId ?? origin?.traceId;

  if ('module' in log.bindings()) return { traceId };
  return { module: origin?.module ?? 'platform', traceId };
}

/** Picks what is safe to log: a database error's other properties quote the row that it refused. */
function describeError(error: unknown): object {
  const stack = propertyOf(error, 'stack');
  const cause = propertyOf(error, 'cause');
  return {
    type: propertyOf(error, 'name'),
    code: propertyOf(error, 'code'),
    message: redact(messageOf(error)),
    stack: typeof stack === 'string' ? redact(stack) : undefined,
    cause: cause === undefined ? undefined : redact(messageOf(cause)),
  };
}
