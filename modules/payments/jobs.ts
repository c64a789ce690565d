import { defineJob, id } from 'seamline';
import { z } from 'zod';

/** Asks the provider about a payment that has waited `waitedMs`, in case no webhook tells of its end. */
export const CheckPayment = defineJob('payments.CheckPayment', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, waitedMs: z.int() }),
});

/** Sends an order's pending refunds, or asks about them, in case no webhook tells of their end. */
export const SendRefunds = defineJob('payments.SendRefunds', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, waitedMs: z.int().optional() }),
});

export const CheckDisputes = defineJob('payments.CheckDisputes', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id }),
});

/** Long enough that the work is usually over before its job comes to look. */
export const FIRST_LOOK_MS = 5000;

const HOUR_MS = 3_600_000;

export const DISPUTE_PAUSE_MS = 6 * HOUR_MS;
/** Longer than the slowest bank debit takes. */
export const ABANDONED_WATCH_MS = 30 * 24 * HOUR_MS;

/** Half the time waited so far: at most 10 minutes on the first day, and an hour after that. */
export function pauseAfter(waitedMs: number): number {
  return Math.min(Math.ceil(waitedMs / 2), waitedMs < 24 * HOUR_MS ? HOUR_MS / 6 : HOUR_MS);
}
