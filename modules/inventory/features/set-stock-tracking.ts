import { id } from 'seamline';
import { z } from 'zod';
import type { InventoryScope } from '../scope.ts';
import { readStock } from '../storage/level-reads.ts';
import type { StockView } from '../views.ts';
import { settleStock } from './settle-stock.ts';
import { requireVariant } from './variant-checks.ts';

export const setStockTrackingInput = z.object({ variantId: id, tracked: z.boolean() });

/** An untracked variant never runs out, so switching tracking off also frees its waiting lines. */
export async function setStockTracking(
  scope: InventoryScope,
  { variantId, tracked }: z.output<typeof setStockTrackingInput>,
): Promise<StockView> {
  await requireVariant(scope, variantId);

  await scope.transact(async (work) => {
    await work.stocks.lock([variantId]);
    const stock = work.stocks.of(variantId);
    if (stock.tracked === tracked) return;

    stock.tracked = tracked;
    await work.variants.update([{ variantId, tracked }]);
    await settleStock(work, [variantId]);
  });
  return scope.load(readStock, variantId);
}
