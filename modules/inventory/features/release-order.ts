import { invalidInput } from 'seamline';
import { outstandingOf } from '../domain/line.ts';
import type { InventoryWork } from '../scope.ts';
import type { CancellationRequest } from '../storage/idempotency-records.ts';
import { settleStock } from './settle-stock.ts';

/** Frees what an order holds. The tombstone that it leaves stops an allocation that comes later. */
export async function releaseOrder(work: InventoryWork, orderId: string): Promise<void> {
  const { stocks, idempotency } = work;
  if (!(await idempotency.recordRelease(orderId))) return;

  const lines = await stocks.lockLinesOf(orderId);
  if (lines.length === 0) return;

  for (const line of lines) stocks.of(line.variantId).release(line);
  await settleStock(work);
}

/** Frees units that will never be sent, once for each cancellation. The rest of the order stands. */
export async function releaseLines(
  work: InventoryWork,
  request: CancellationRequest,
): Promise<void> {
  const { stocks, idempotency } = work;

  const { outcome } = await idempotency.lockOrder(request.orderId);
  if (outcome !== 'allocated' || !(await idempotency.recordCancellation(request))) return;

  const lines = await stocks.lockLinesOf(request.orderId);
  for (const [index, { variantId, quantity }] of request.lines.entries()) {
    const line = lines.find((each) => each.variantId === variantId);
    if (!line || quantity > outstandingOf(line)) {
      throw invalidInput(['lines', String(index), 'quantity'], 'more than has yet to leave');
    }
    stocks.of(variantId).cancel(line, quantity);
  }
  await settleStock(work);
}
