import { NIL } from 'uuid';
import { z } from 'zod';
import { defineJob } from '../kernel/message.ts';
import type { Envelope } from './envelope.ts';
import { leasedListener, type Listener, on } from './listeners.ts';

const Tick = defineJob('platform.Tick', {
  version: 1,
  key: 'every',
  data: z.object({ every: z.literal('job') }),
});

/** Always the same id, so each recurring job has one inbox row, however many processes add it. */
export const FIRST_TICK: Envelope = { id: NIL, ...Tick.of({ every: 'job' }), headers: {} };

/** Runs at the first start, and again `everyMs` after each run, on one process at a time. */
export function recurringJob<Scope>(
  name: string,
  everyMs: number,
  run: (scope: Scope) => Promise<unknown>,
): Listener {
  return { ...leasedListener(name, [on(Tick, run)], { attempts: Infinity }), everyMs };
}
