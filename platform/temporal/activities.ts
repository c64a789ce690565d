import { ApplicationFailure, defaultPayloadConverter, type Headers } from '@temporalio/common';
import type { ActivityInterceptorsFactory } from '@temporalio/worker';
import { backoffMs, OUTAGE_DELAYS } from '../kernel/backoff.ts';
import { ExpectedError, Unavailable } from '../kernel/errors.ts';
import type { ActivityScopes, WorkflowOptions } from './options.ts';

/** Well inside any `heartbeatTimeout`, by which Temporal notices a process that has died. */
const HEARTBEAT_MS = 2000;

const FAULT_DELAYS = { firstDelayMs: 200, longestDelayMs: 5 * 60_000 };

/** Runs each activity as a listener is run: in a scope, and in the trace of what caused it. */
export function aroundActivities(
  { module, telemetry, log }: WorkflowOptions,
  scopes: ActivityScopes,
): ActivityInterceptorsFactory {
  return (context) => ({
    inbound: {
      async execute(input, next) {
        const { workflowType, activityType, attempt } = context.info;
        const operation = `${workflowType}.${activityType}`;
        const headers = textOf(input.headers);
        const { correlationId } = headers;

        const heartbeat = setInterval(() => context.heartbeat(), HEARTBEAT_MS);
        try {
          return await telemetry.observe(
            { module, kind: 'listener', operation, caller: module },
            () => next({ ...input, args: [scopes(correlationId), ...input.args] }),
            headers,
          );
        } catch (err) {
          const isKnownOutage = err instanceof Unavailable && attempt > 1;
          if (!isKnownOutage) log.warn({ err, correlationId }, `${operation} will be tried again`);
          throw failureFor(err, attempt);
        } finally {
          clearInterval(heartbeat);
        }
      },
    },
  });
}

function textOf(headers: Headers): Record<string, string> {
  return Object.fromEntries(
    Object.entries(headers).map(([name, payload]) => [
      name,
      defaultPayloadConverter.fromPayload<string>(payload),
    ]),
  );
}

/** Temporal stores a failure, and an error's message can quote personal data. So it gets a code. */
function failureFor(error: unknown, attempt: number): ApplicationFailure {
  const delays = error instanceof Unavailable ? OUTAGE_DELAYS : FAULT_DELAYS;
  const failure = ApplicationFailure.create({
    type: error instanceof ExpectedError ? error.code : 'INTERNAL_ERROR',
    message: "The store's log has the cause.",
    nextRetryDelay: backoffMs(delays, attempt),
  });
  return Object.assign(failure, { stack: '' });
}
