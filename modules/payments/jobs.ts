import { z } from 'zod';
import { id } from '#platform/kernel/input.ts';
import { defineJob } from '#platform/kernel/message.ts';

/** Asks the provider about a payment that has waited `waitedMs`, in case no webhook tells of its end. */
export const CheckPayment = defineJob('payments.CheckPayment', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, waitedMs: z.int() }),
});

/** Sends an order's pending refunds, in case the call that made them could not. */
export const SendRefunds = defineJob('payments.SendRefunds', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id }),
});

/** Long enough that the work is usually over before its job comes to look. */
export const FIRST_LOOK_MS = 5000;
