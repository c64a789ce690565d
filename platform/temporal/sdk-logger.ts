import { DefaultLogger } from '@temporalio/worker';
import type { Logger } from '../telemetry/logger.ts';

/** Puts the SDK's warnings and errors in the store's log. The rest is for debugging. */
export function sdkLogger(log: Logger): DefaultLogger {
  return new DefaultLogger('INFO', ({ level, message, meta = {} }) => {
    // The platform has logged the cause of an activity's failure, which the SDK never sees.
    if (message === 'Activity failed') return;

    const details = { err: meta.error as unknown, workflowId: meta.workflowId as unknown };
    if (level === 'ERROR') log.error(details, message);
    else if (level === 'WARN') log.warn(details, message);
    else log.debug(details, message);
  });
}
