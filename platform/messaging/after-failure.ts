import { backoffMs, OUTAGE_DELAYS } from '../kernel/backoff.ts';
import { messageOf, Refusal, Unavailable } from '../kernel/errors.ts';
import type { InboxRow, Postponement } from './inbox.ts';
import type { Listener } from './listeners.ts';

const MAX_ERROR_LENGTH = 1000;

/**
 * Decides what becomes of a message whose handler threw. An outage uses no attempt. A refusal would
 * only be repeated, so it makes a dead letter at once, unless the job recurs.
 */
export function afterFailure(
  { retry, everyMs }: Listener,
  { attempts, outages }: Pick<InboxRow, 'attempts' | 'outages'>,
  failure: unknown,
): Postponement {
  const error = messageOf(failure).replaceAll('\0', '').slice(0, MAX_ERROR_LENGTH);

  if (failure instanceof Unavailable) {
    const delayMs = backoffMs(OUTAGE_DELAYS, outages + 1);
    return { status: 'pending', delayMs, attempts, outages: outages + 1, error };
  }

  const hopeless = failure instanceof Refusal && everyMs === undefined;
  const status = hopeless || attempts + 1 >= retry.attempts ? 'dead' : 'pending';
  return {
    status,
    delayMs: backoffMs(retry, attempts + 1),
    attempts: attempts + 1,
    outages: 0,
    error,
  };
}
