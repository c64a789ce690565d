import { type DataOf, parseInput, Refusal } from 'seamline';
import { type Batch, recount } from '../domain/batch.ts';
import { ChangeStockBatch, type InventoryErrorCode } from '../index.ts';
import type { InventoryScope, InventoryWork } from '../scope.ts';
import { settleStock } from './settle-stock.ts';

export async function changeStockBatch(
  { transact }: InventoryScope,
  input: unknown,
): Promise<Batch> {
  const change = parseInput(ChangeStockBatch.schema, input);
  return transact((work) => applyBatchChange(work, change));
}

/** A batch that shrinks gives up its newest lines, and one that grows serves waiting lines. */
export async function applyBatchChange(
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
