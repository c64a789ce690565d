import { calendarDate, type DataOf, id, Refusal } from 'seamline';
import { z } from 'zod';
import { type Batch, newBatch, recount } from '../domain/batch.ts';
import {
  batchQuantity,
  batchReference,
  type ChangeStockBatch,
  type InventoryErrorCode,
} from '../index.ts';
import type { InventoryScope, InventoryWork } from '../scope.ts';
import { settleStock } from './settle-stock.ts';
import { requireVariant } from './variant-checks.ts';

export const addStockBatchInput = z.object({
  variantId: id,
  reference: batchReference,
  quantity: batchQuantity.min(1),
  eta: calendarDate.nullable().default(null),
});

export const changeStockBatchInput = z.object({
  reference: batchReference,
  quantity: batchQuantity.nullish(),
  eta: calendarDate.nullish(),
});

/** Adds stock, in the warehouse or on its way. Waiting lines get it first. */
export async function addStockBatch(
  scope: InventoryScope,
  { quantity, ...details }: z.output<typeof addStockBatchInput>,
): Promise<Batch> {
  await requireVariant(scope, details.variantId);

  return scope.transact(async (work) => {
    const batch = newBatch(details, quantity);

    await work.stocks.lock([batch.variantId]);
    work.stocks.of(batch.variantId).batches.push(batch);
    await settleStock(work);
    return batch;
  });
}

/** A batch that shrinks gives up its newest lines, and one that grows serves waiting lines. */
export async function changeStockBatch(
  work: InventoryWork,
  { reference, quantity, eta }: DataOf<typeof ChangeStockBatch>,
): Promise<Batch> {
  const batch = await lockBatch(work, reference);
  if (!batch) {
    throw new Refusal<InventoryErrorCode>('BATCH_NOT_FOUND', 'No batch has this reference.', [
      'reference',
    ]);
  }
  if (eta != null && batch.consumed > 0) {
    throw new Refusal<InventoryErrorCode>(
      'BATCH_ALREADY_ARRIVED',
      'Units of this batch have been dispatched, so it cannot be on its way.',
      ['eta'],
    );
  }

  if (eta !== undefined) batch.eta = eta;
  if (quantity != null) recount(batch, quantity);
  await settleStock(work);
  return batch;
}

async function lockBatch(
  { variants, stocks }: InventoryWork,
  reference: string,
): Promise<Batch | undefined> {
  const owner = await variants.ownerOf(reference);
  if (!owner) return undefined;

  await stocks.lock([owner.variantId], [owner.batchId]);
  return stocks.of(owner.variantId).batches.find(({ id }) => id === owner.batchId);
}
