import { readAuditIds } from '#platform/database/audit-ids.ts';
import { type Queries, sql } from '#platform/database/sql.ts';
import type { AuditPage } from '#platform/kernel/audit.ts';
import { groupedBy } from '#platform/kernel/batches.ts';
import type { ShipmentFacts } from '../index.ts';

export const auditHandlers = { auditIds, auditOrders };

function auditIds(
  { db }: { db: Queries },
  pages: readonly AuditPage<'orders'>[],
): Promise<string[][]> {
  return readAuditIds(db, pages, { orders: [sql`select order_id as id from shipments.shipments`] });
}

async function auditOrders(
  { db }: { db: Queries },
  orderIds: readonly string[],
): Promise<ShipmentFacts[][]> {
  const rows = await db.rows<ShipmentFacts & { orderId: string }>(sql`
    select order_id, id, status, lines from shipments.shipments where order_id = any(${orderIds})
  `);
  return groupedBy(orderIds, rows, (row) => row.orderId);
}
