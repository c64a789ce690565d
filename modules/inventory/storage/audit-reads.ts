import { type AuditPage, inOrderOf, type Queries, readAuditIds, sql } from 'seamline';
import type { BatchFacts, StockFacts } from '../index.ts';

export const auditHandlers = { auditIds, auditOrders, auditBatches };

function auditIds(
  { db }: { db: Queries },
  pages: readonly AuditPage<'orders' | 'batches'>[],
): Promise<string[][]> {
  return readAuditIds(db, pages, {
    orders: [sql`select id from inventory.orders`],
    batches: [sql`select id from inventory.batches`],
  });
}

async function auditOrders(
  { db }: { db: Queries },
  ids: readonly string[],
): Promise<(StockFacts | null)[]> {
  const rows = await db.rows<StockFacts & { id: string }>(sql`
    select id, outcome, array(
      select json_build_object(
        'variantId', variant_id, 'quantity', quantity, 'waiting', waiting, 'untracked', untracked,
        'consumed', consumed, 'returned', returned,
        'held', (select coalesce(sum(held), 0) from inventory.allocations where line_id = line.id)
      )
      from inventory.lines as line where order_id = orders.id
    ) as lines
    from inventory.orders where id = any(${ids})
  `);
  return inOrderOf(ids, rows, (row) => row.id);
}

/** One statement, so that a batch that is selling is seen at one moment. */
async function auditBatches(
  { db }: { db: Queries },
  ids: readonly string[],
): Promise<(BatchFacts | null)[]> {
  const rows = await db.rows<BatchFacts & { id: string }>(sql`
    with receipts as (
      select batch_id as id, sum(quantity) as received
      from inventory.receipts where batch_id = any(${ids}) group by batch_id
    ), given as (
      select batch_id as id, sum(held) as held, sum(consumed) as consumed, sum(returned) as returned
      from inventory.allocations where batch_id = any(${ids}) group by batch_id
    )
    select id, reference,
      json_build_object(
        'received', batch.received, 'allocated', batch.allocated,
        'consumed', batch.consumed, 'returned', batch.returned
      ) as counters,
      json_build_object(
        'received', coalesce(receipts.received, 0), 'allocated', coalesce(given.held, 0),
        'consumed', coalesce(given.consumed, 0), 'returned', coalesce(given.returned, 0)
      ) as sums,
      exists (
        select from inventory.lines where variant_id = batch.variant_id and waiting > 0
      ) as has_waiting_lines
    from inventory.batches as batch left join receipts using (id) left join given using (id)
    where id = any(${ids})
  `);
  return inOrderOf(ids, rows, (row) => row.id);
}
