import type { InventoryWork } from '../scope.ts';
import { settleStock } from './settle-stock.ts';

/** Frees what an order holds. The mark that it leaves stops an allocation that comes later. */
export async function releaseOrder(work: InventoryWork, orderId: string): Promise<void> {
  const { stocks, answers } = work;
  if (!(await answers.recordRelease(orderId))) return;

  const lines = await stocks.lockLinesOf(orderId);
  if (lines.length === 0) return;

  for (const line of lines) stocks.of(line.variantId).release(line);
  await settleStock(work);
}
