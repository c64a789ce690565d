import { invalidInput } from 'seamline';
import type { InventoryWork } from '../scope.ts';
import type { ReturnRequest } from '../storage/idempotency-records.ts';
import { settleStock } from './settle-stock.ts';

/** Puts returned goods back, once for each return. No more can come back than went out. */
export async function restockReturn(work: InventoryWork, request: ReturnRequest): Promise<void> {
  const { stocks, idempotency } = work;

  await idempotency.lockOrder(request.orderId);
  if (!(await idempotency.recordReturn(request))) return;

  const lines = await stocks.lockLinesOf(request.orderId);
  for (const [index, { variantId, quantity }] of request.lines.entries()) {
    const line = lines.find((each) => each.variantId === variantId);
    if (!line || quantity > line.consumed - line.returned) {
      throw invalidInput(['lines', String(index), 'quantity'], 'more than was dispatched');
    }
    stocks.of(variantId).restock(line, quantity);
  }
  await settleStock(work);
}
