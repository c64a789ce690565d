import { defineJob, id } from 'seamline';
import { z } from 'zod';

const aboutAnOrder = { version: 1, key: 'orderId', data: z.object({ orderId: id }) } as const;

/** The order's saga has moves to make. */
export const AdvanceSaga = defineJob('orders.AdvanceSaga', aboutAnOrder);

/** The buyer's time to act on the payment is up. */
export const ExpirePayment = defineJob('orders.ExpirePayment', aboutAnOrder);

/** Another module's compensation failed, and the saga has gone on without it. */
export const ResumeCompensation = defineJob('orders.ResumeCompensation', {
  version: 1,
  key: 'step',
  data: z.object({ step: z.string(), orderId: id, module: z.string() }),
});
