import { z } from 'zod';
import { id } from '#platform/kernel/input.ts';
import { defineJob } from '#platform/kernel/message.ts';
import type { OrdersWork } from '../scope.ts';

const RETRY_AFTER_MS = 60_000;

export const EraseCustomer = defineJob('orders.EraseCustomer', {
  version: 1,
  key: 'customerId',
  data: z.object({ customerId: id }),
});

/**
 * Forgets who a deleted account was, and keeps the books: lines, amounts and history. An order whose
 * saga is under way keeps its address until that has settled, so this comes back for it.
 */
export async function eraseCustomer(
  { carts, orders, returns, jobs }: OrdersWork,
  customerId: string,
): Promise<void> {
  await carts.removeAllOf(customerId);
  const { isComplete } = await orders.erasePersonalDataOf(customerId);
  await returns.eraseWordsOf(customerId);

  if (!isComplete) jobs.schedule(EraseCustomer.of({ customerId }), { delayMs: RETRY_AFTER_MS });
}
