import { calendarDate, cursor, id, type Page, pageOf, pageSize } from 'seamline';
import { NIL } from 'uuid';
import { z } from 'zod';
import type { Batch } from '../domain/batch.ts';
import { batchQuantity, batchReference } from '../index.ts';
import type { InventoryScope } from '../scope.ts';
import { readBatches, readBatchesOfVariant, readIncomingBatches } from '../storage/batch-reads.ts';
import { readLowLevels } from '../storage/level-reads.ts';
import type { StockLevelView } from '../views.ts';

export const batchArguments = z.object({ reference: batchReference });
export const batchesArguments = z.object({ variantId: id, first: pageSize, after: cursor(id) });
export const lowArguments = z.object({
  threshold: batchQuantity,
  first: pageSize,
  after: cursor(id),
});
export const incomingArguments = z.object({
  first: pageSize,
  after: cursor(z.tuple([calendarDate, id])),
});

export function viewBatch(
  { load }: InventoryScope,
  { reference }: z.output<typeof batchArguments>,
): Promise<Batch | null> {
  return load(readBatches, reference);
}

export async function listBatches(
  { db }: InventoryScope,
  { first, ...filter }: z.output<typeof batchesArguments>,
): Promise<Page<Batch>> {
  const batches = await readBatchesOfVariant(db, { ...filter, limit: first + 1 });
  return pageOf(batches, first, (batch) => batch.id);
}

export async function listIncomingStock(
  { db }: InventoryScope,
  { first, after }: z.output<typeof incomingArguments>,
): Promise<Page<Batch>> {
  const batches = await readIncomingBatches(db, { after, limit: first + 1 });
  return pageOf(batches, first, (batch) => [batch.eta, batch.id]);
}

export async function listLowStock(
  { db }: InventoryScope,
  { threshold, first, after }: z.output<typeof lowArguments>,
): Promise<Page<StockLevelView>> {
  const levels = await readLowLevels(db, { threshold, after: after ?? NIL, limit: first + 1 });
  return pageOf(levels, first, (level) => level.variantId);
}
