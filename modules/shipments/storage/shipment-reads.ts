import { anyOf, type Queries, sql } from '#platform/database/sql.ts';
import { groupedBy, inOrderOf } from '#platform/kernel/batches.ts';
import type { ShipmentStatus } from '../domain/shipment.ts';
import type { ShipmentView } from '../views.ts';

const SHIPMENTS = sql`
  select id, order_id, status, lines, dispatch, carrier, tracking_number, tracking_url,
         prepared_at, dispatched_at, delivered_at, customer_id, method_name, address
  from shipments.shipments join shipments.consignments using (order_id)
`;

export async function readShipments(
  db: Queries,
  ids: readonly string[],
): Promise<(ShipmentView | null)[]> {
  const rows = await db.rows<ShipmentView>(sql`${SHIPMENTS} where id = ${anyOf(ids)}`);
  return inOrderOf(ids, rows, (row) => row.id);
}

export async function readShipmentsOfOrders(
  db: Queries,
  orderIds: readonly string[],
): Promise<ShipmentView[][]> {
  const rows = await db.rows<ShipmentView>(
    sql`${SHIPMENTS} where order_id = ${anyOf(orderIds)} order by id`,
  );
  return groupedBy(orderIds, rows, (row) => row.orderId);
}

/** The oldest first. */
export function readQueue(
  db: Queries,
  { status, after, limit }: { status: ShipmentStatus; after: string; limit: number },
): Promise<ShipmentView[]> {
  return db.rows(
    sql`${SHIPMENTS} where status = ${status} and id > ${after} order by id limit ${limit}`,
  );
}
