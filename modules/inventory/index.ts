import {
  auditIds,
  batchRead,
  calendarDate,
  command,
  defineContract,
  defineEvent,
  defineJob,
  id,
  quantity,
  text,
} from 'seamline';
import { z } from 'zod';

export const MAX_BATCH_QUANTITY = 1_000_000_000;

export const batchReference = text(200);
export const batchQuantity = z.int().min(0).max(MAX_BATCH_QUANTITY);

const line = z.object({ variantId: id, quantity });

export type StockLine = z.infer<typeof line>;

const counters = z.object({
  received: z.int(),
  allocated: z.int(),
  consumed: z.int(),
  returned: z.int(),
});

const batchFacts = z.object({
  reference: z.string(),
  counters,
  /** The same figures, added up from the batch's receipts and allocations. */
  sums: counters,
  hasWaitingLines: z.boolean(),
});

const stockFacts = z.object({
  outcome: z.enum(['allocated', 'out_of_stock', 'released']),
  lines: z.array(
    line.extend({
      waiting: z.int(),
      untracked: z.int(),
      held: z.int(),
      consumed: z.int(),
      returned: z.int(),
    }),
  ),
});

export type BatchFacts = z.infer<typeof batchFacts>;
export type StockFacts = z.infer<typeof stockFacts>;

export const inventoryContract = defineContract('inventory', {
  /**
   * Sets stock aside for every line of an order, or for none. A variant appears in one line. An
   * order that was `out_of_stock` stays so.
   */
  allocate: command({
    version: 1,
    idempotencyKey: 'orderId',
    input: z.object({ orderId: id, customerId: id.nullable(), lines: z.array(line) }),
    output: z.discriminatedUnion('outcome', [
      z.object({ outcome: z.literal('allocated') }),
      z.object({ outcome: z.literal('out_of_stock'), variantIds: z.array(id) }),
      z.object({ outcome: z.literal('released') }),
    ]),
  }),

  /** Compensates `allocate`. If it comes first, its tombstone makes `allocate` answer `released`. */
  release: command({
    version: 1,
    idempotencyKey: 'orderId',
    input: z.object({ orderId: id }),
    output: z.object({}),
  }),

  /** Frees units of an order that will never be sent. The rest of the order keeps its stock. */
  releaseLines: command({
    version: 1,
    idempotencyKey: 'cancellationId',
    input: z.object({ cancellationId: id, orderId: id, lines: z.array(line) }),
    output: z.object({}),
  }),

  /**
   * Takes lines out of the warehouse: all of them, or none if any is not there yet. The answer for
   * one `dispatchId` is final, so a repeat that comes late cannot consume what was refused.
   */
  consume: command({
    version: 1,
    idempotencyKey: 'dispatchId',
    input: z.object({ dispatchId: id, orderId: id, lines: z.array(line) }),
    output: z.discriminatedUnion('outcome', [
      z.object({ outcome: z.literal('consumed') }),
      z.object({ outcome: z.literal('not_in_warehouse'), variantIds: z.array(id) }),
      z.object({ outcome: z.literal('released') }),
    ]),
  }),

  /** Puts returned goods back in the warehouse. */
  restock: command({
    version: 1,
    idempotencyKey: 'returnId',
    input: z.object({ returnId: id, orderId: id, lines: z.array(line) }),
    output: z.object({}),
  }),

  /** Sets what an imported catalog says is in the warehouse. The same figures again change nothing. */
  importStock: command({
    version: 1,
    idempotencyKey: 'levels',
    input: z.object({
      dryRun: z.boolean(),
      levels: z.array(z.object({ variantId: id, tracked: z.boolean(), quantity: batchQuantity })),
    }),
    output: z.object({ changed: z.int() }),
  }),

  /** By variant. `onHand` is what lies in the warehouse, allocated or not: what an export writes. */
  stockLevels: batchRead({
    version: 1,
    key: id,
    value: z.object({ tracked: z.boolean(), available: z.int(), onHand: z.int() }),
  }),

  /** By order: what `consume` could take now. */
  readyToDispatch: batchRead({ version: 1, key: id, value: z.array(line) }),

  auditIds: auditIds('orders', 'batches'),
  auditOrders: batchRead({ version: 1, key: id, value: stockFacts }),
  auditBatches: batchRead({ version: 1, key: id, value: batchFacts }),
});

/** A batch shrank, and part of an order no longer fits anywhere. Its shipment waits for stock. */
export const OutOfStock = defineEvent('inventory.OutOfStock', {
  version: 1,
  key: 'variantId',
  data: z.object({ variantId: id, orderId: id, quantity }),
});

export const StockChanged = defineEvent('inventory.StockChanged', {
  version: 1,
  key: 'variantId',
  data: z.object({ variantId: id }),
});

/**
 * An outside system's change to a batch. What it leaves out stays as it is, and an `eta` of null
 * says that the batch has reached the warehouse.
 */
export const ChangeStockBatch = defineJob('inventory.ChangeStockBatch', {
  version: 1,
  key: 'reference',
  data: z.object({
    reference: batchReference,
    quantity: batchQuantity.nullish(),
    eta: calendarDate.nullish(),
  }),
});

export type InventoryErrorCode =
  'BATCH_ALREADY_ARRIVED' | 'BATCH_NOT_FOUND' | 'REFERENCE_TAKEN' | 'VARIANT_NOT_FOUND';
