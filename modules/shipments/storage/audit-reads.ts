import { type AuditPage, groupedBy, type Queries, readAuditIds, sql } from 'seamline';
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
