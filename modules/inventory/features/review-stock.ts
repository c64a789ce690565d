import { calendarDate, cursor, id, type Page, pageOf, pageSize, parseInput } from 'seamline';
import { NIL } from 'uuid';
import { z } from 'zod';
import type { Batch } from '../domain/batch.ts';
import { batchQuantity, batchReference } from '../index.ts';
import type { InventoryScope } from '../scope.ts';
import { readBatches, readBatchesOfVariant, readIncomingBatches } from '../storage/batch-reads.ts';
import { readLowLevels } from '../storage/level-reads.ts';
import type { StockLevelView } from '../views.ts';

const batchArguments = z.object({ reference: batchReference });
const batchesArguments = z.object({ variantId: id, first: pageSize, after: cursor(id) });
const lowArguments = z.object({ threshold: batchQuantity, first: pageSize, after: cursor(id) });
const incomingArguments = z.object({
  first: pageSize,
  after: cursor(z.tuple([calendarDate, id])),
});

export function viewBatch({ load }: InventoryScope, args: unknown): Promise<Batch | null> {
  return load(readBatches, parseInput(batchArguments, args).reference);
}

export async function listBatches({ db }: InventoryScope, args: unknown): Promise<Page<Batch>> {
  const { first, ...filter } = parseInput(batchesArguments, args);

  const batches = await readBatchesOfVariant(db, { ...filter, limit: first + 1 });
  return pageOf(batches, first, (batch) => batch.id);
}

export async function listIncomingStock(
  { db }: InventoryScope,
  args: unknown,
): Promise<Page<Batch>> {
  const { first, after } = parseInput(incomingArguments, args);

  const batches = await readIncomingBatches(db, { after, limit: first + 1 });
  return pageOf(batches, first, (batch) => [batch.eta, batch.id]);
}

export async function listLowStock(
  { db }: InventoryScope,
  args: unknown,
): Promise<Page<StockLevelView>> {
  const { threshold, first, after } = parseInput(lowArguments, args);

  const levels = await readLowLevels(db, { threshold, after: after ?? NIL, limit: first + 1 });
  return pageOf(levels, first, (level) => level.variantId);
}
