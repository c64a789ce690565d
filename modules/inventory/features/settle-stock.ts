import { OutOfStock, StockChanged } from '../index.ts';
import type { InventoryWork } from '../scope.ts';

/**
 * Ends a use case that gave or took units: reallocates what no longer fits, serves waiting lines,
 * and saves. `retracked` are the variants whose tracking was switched.
 */
export async function settleStock(
  work: InventoryWork,
  retracked: readonly string[] = [],
): Promise<void> {
  const { stocks, events } = work;
  await stocks.loadUnsettledLines();

  for (const { variantId, orderId, waiting } of stocks.all.flatMap((stock) => stock.settle())) {
    events.record(OutOfStock.of({ variantId, orderId, quantity: waiting }));
  }
  await saveStock(work, retracked);
}

/** Ends a use case that leaves the stock settled. */
export async function saveStock(
  { stocks, events }: InventoryWork,
  retracked: readonly string[] = [],
): Promise<void> {
  const changed = new Set([...stocks.changed.map(({ variantId }) => variantId), ...retracked]);
  for (const variantId of changed) events.record(StockChanged.of({ variantId }));

  await stocks.save();
}
