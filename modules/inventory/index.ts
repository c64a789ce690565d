import { z } from 'zod';
import { batchRead, command, defineContract } from '#platform/kernel/contract.ts';
import { id, quantity } from '#platform/kernel/input.ts';
import { defineEvent } from '#platform/kernel/message.ts';

const line = z.object({ variantId: id, quantity });

export const inventoryContract = defineContract('inventory', {
  /** Sets stock aside for every line of an order, or for none. A variant appears in one line. */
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

  /** Undoes `allocate`. If it comes first, it leaves a mark, and `allocate` answers `released`. */
  release: command({
    version: 1,
    idempotencyKey: 'orderId',
    input: z.object({ orderId: id }),
    output: z.object({}),
  }),

  /** Takes a shipment's lines out of the warehouse: all of them, or none if any is not there yet. */
  consume: command({
    version: 1,
    idempotencyKey: 'shipmentId',
    input: z.object({ shipmentId: id, orderId: id, lines: z.array(line) }),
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
      levels: z.array(z.object({ variantId: id, tracked: z.boolean(), quantity: z.int().min(0) })),
    }),
    output: z.object({ changed: z.int() }),
  }),

  /** By variant. `onHand` is what lies in the warehouse, allocated or not: what an export writes. */
  stockLevels: batchRead({
    version: 1,
    key: id,
    value: z.object({ tracked: z.boolean(), available: z.int(), onHand: z.int() }),
  }),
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
