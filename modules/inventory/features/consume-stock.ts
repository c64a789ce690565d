import type { InventoryWork } from '../scope.ts';
import type { DispatchAnswer, DispatchRequest } from '../storage/idempotency-records.ts';
import { saveStock } from './settle-stock.ts';
import { distinctVariants } from './variant-checks.ts';

/** Takes a dispatch's lines out of the warehouse, all or none. The answer is kept, also a refusal. */
export async function consumeStock(
  work: InventoryWork,
  request: DispatchRequest,
): Promise<DispatchAnswer> {
  const { idempotency } = work;
  const order = await idempotency.lockOrder(request.orderId);

  const earlier = await idempotency.answerToDispatch(request.dispatchId);
  if (earlier) return earlier;

  const answer = order.outcome === 'released' ? order : await takeFromWarehouse(work, request);
  await idempotency.recordDispatch(request, answer);
  return answer;
}

async function takeFromWarehouse(
  work: InventoryWork,
  { orderId, lines: wanted }: DispatchRequest,
): Promise<DispatchAnswer> {
  const { stocks } = work;
  const lacking = new Set(distinctVariants(wanted, 'lines'));

  const takings = (await stocks.lockLinesOf(orderId)).map((line) => ({
    line,
    stock: stocks.of(line.variantId),
    quantity: wanted.find(({ variantId }) => variantId === line.variantId)?.quantity ?? 0,
  }));
  for (const { line, stock, quantity } of takings) {
    if (stock.readyOf(line) >= quantity) lacking.delete(line.variantId);
  }
  if (lacking.size > 0) return { outcome: 'not_in_warehouse', variantIds: [...lacking] };

  for (const { line, stock, quantity } of takings) stock.consume(line, quantity);
  await saveStock(work);
  return { outcome: 'consumed' };
}
