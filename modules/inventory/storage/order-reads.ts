import { anyOf, groupedBy, type Queries, sql } from 'seamline';
import type { StockLine } from '../index.ts';
import type { AllocationView } from '../views.ts';

type OwnedAllocation = AllocationView & { orderId: string; customerId: string | null };

/** Dispatched units still show the batch that they came from. */
export async function readAllocations(
  db: Queries,
  orderIds: readonly string[],
): Promise<OwnedAllocation[][]> {
  const rows = await db.rows<OwnedAllocation>(sql`
    select line.order_id, orders.customer_id, line.variant_id, batch.reference as batch_reference,
           allocation.held + allocation.consumed as quantity, batch.eta
    from inventory.orders
    join inventory.lines as line on line.order_id = orders.id
    join inventory.allocations as allocation on allocation.line_id = line.id
    join inventory.batches as batch on batch.id = allocation.batch_id
    where orders.id = ${anyOf(orderIds)} and allocation.held + allocation.consumed > 0
    order by line.id, batch.eta nulls first, batch.id
  `);
  return groupedBy(orderIds, rows, (row) => row.orderId);
}

export async function readReadyLines(
  db: Queries,
  orderIds: readonly string[],
): Promise<StockLine[][]> {
  const rows = await db.rows<StockLine & { orderId: string }>(sql`
    select order_id, variant_id, untracked + (
      select coalesce(sum(held), 0)::integer
      from inventory.allocations join inventory.batches as batch on batch.id = batch_id
      where line_id = line.id and batch.eta is null
    ) as quantity
    from inventory.lines as line where order_id = ${anyOf(orderIds)}
    order by id
  `);

  const ready = rows.filter(({ quantity }) => quantity > 0);
  return groupedBy(orderIds, ready, (row) => row.orderId);
}
