// Runs inside Temporal's sandbox, around every workflow.

import type { Headers, WorkflowInterceptors } from '@temporalio/workflow';

/**
 * Gives each activity the trace and correlation id of what caused it: the workflow's start, or its
 * latest signal. A signal sent from outside the store has none, and changes nothing.
 */
export function interceptors(): WorkflowInterceptors {
  let headers: Headers = {};

  return {
    inbound: [
      {
        execute(input, next) {
          headers = input.headers;
          return next(input);
        },
        handleSignal(input, next) {
          if ('correlationId' in input.headers) headers = input.headers;
          return next(input);
        },
      },
    ],
    outbound: [{ scheduleActivity: (input, next) => next({ ...input, headers }) }],
  };
}
