import { defineJob, id, money } from 'seamline';
import { z } from 'zod';
import type { OrdersScope } from '../scope.ts';
import { readReturns } from '../storage/return-reads.ts';

export const SettleReturn = defineJob('orders.SettleReturn', {
  version: 1,
  key: 'returnId',
  data: z.object({ returnId: id }),
});

/** Restocks and refunds a return that has been received. Both are idempotent by the return's id. */
export async function settleReturn(
  { load, contracts, transact }: OrdersScope,
  returnId: string,
): Promise<void> {
  const received = await load(readReturns, returnId);
  if (received?.status !== 'RECEIVED') return;
  const { orderId, lines, refundDue, currency, refundTo } = received;

  const fit = lines
    .filter((line) => line.restocked > 0)
    .map(({ variantId, restocked }) => ({ variantId, quantity: restocked }));
  if (fit.length > 0) await contracts.inventory.restock({ returnId, orderId, lines: fit });

  const { refunded } = await contracts.payments.refund({
    refundKey: `return:${returnId}`,
    orderId,
    amount: money(refundDue ?? 0n, currency),
    to: refundTo === 'STORE_CREDIT' ? 'store_credit' : 'original',
  });

  await transact(async ({ returns, events }) => {
    const orderReturn = await returns.lock(returnId);
    if (orderReturn.status !== 'RECEIVED') return;

    orderReturn.noteRefund(refunded.minorUnits);
    events.record(orderReturn.statusChanged());
  });
}
