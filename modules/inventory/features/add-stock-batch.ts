import { calendarDate, id, parseInput } from 'seamline';
import { z } from 'zod';
import { type Batch, newBatch } from '../domain/batch.ts';
import { batchQuantity, batchReference } from '../index.ts';
import type { InventoryScope } from '../scope.ts';
import { settleStock } from './settle-stock.ts';
import { requireVariant } from './variant-checks.ts';

const addStockBatchInput = z.object({
  variantId: id,
  reference: batchReference,
  quantity: batchQuantity.min(1),
  eta: calendarDate.nullable().default(null),
});

/** Adds stock, in the warehouse or on its way. Waiting lines get it first. */
export async function addStockBatch(scope: InventoryScope, input: unknown): Promise<Batch> {
  const { quantity, ...details } = parseInput(addStockBatchInput, input);
  await requireVariant(scope, details.variantId);

  return scope.transact(async (work) => {
    const batch = newBatch(details, quantity);

    await work.stocks.lock([batch.variantId]);
    work.stocks.of(batch.variantId).batches.push(batch);
    await settleStock(work);
    return batch;
  });
}
