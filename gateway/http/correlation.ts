import type { IncomingMessage } from 'node:http';
import { newId } from '#platform/kernel/ids.ts';

export const CORRELATION_HEADER = 'x-correlation-id';

const SAFE_ID = /^[\w.:@=+/-]{1,128}$/;

/** The caller's own id, if it is safe to put in logs and headers, or else a new one. */
export function correlationIdOf({ headers }: Pick<IncomingMessage, 'headers'>): string {
  const given = headers[CORRELATION_HEADER];
  return typeof given === 'string' && SAFE_ID.test(given) ? given : newId();
}
