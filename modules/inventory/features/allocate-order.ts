import type { InventoryWork } from '../scope.ts';
import type { AllocationAnswer, AllocationRequest } from '../storage/idempotency-records.ts';
import { saveStock } from './settle-stock.ts';
import { distinctVariants } from './variant-checks.ts';

/** Allocates an order entirely or not at all, and never twice. */
export async function allocateOrder(
  work: InventoryWork,
  request: AllocationRequest,
): Promise<AllocationAnswer> {
  const { stocks, idempotency } = work;
  const { orderId, lines } = request;

  const isNew = await stocks.lockForNewOrder(request, distinctVariants(lines, 'lines'));
  if (!isNew) return idempotency.lockOrder(orderId);

  const variantIds = lines
    .filter(({ variantId, quantity }) => !stocks.of(variantId).canSupply(quantity))
    .map(({ variantId }) => variantId);
  if (variantIds.length > 0) {
    await idempotency.recordOutOfStock(orderId, variantIds);
    return { outcome: 'out_of_stock', variantIds };
  }

  for (const { variantId, quantity } of lines) stocks.of(variantId).allocate(orderId, quantity);
  await saveStock(work);
  return { outcome: 'allocated' };
}
