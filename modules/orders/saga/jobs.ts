import { z } from 'zod';
import { id } from '#platform/kernel/input.ts';
import { defineJob } from '#platform/kernel/message.ts';

const aboutAnOrder = { version: 1, key: 'orderId', data: z.object({ orderId: id }) } as const;

/** The order's saga has moves to make. */
export const AdvanceSaga = defineJob('orders.AdvanceSaga', aboutAnOrder);

/** The buyer's time to act on the payment is up. */
export const ExpirePayment = defineJob('orders.ExpirePayment', aboutAnOrder);
