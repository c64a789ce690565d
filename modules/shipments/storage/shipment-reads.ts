import {
  addressSchema,
  anyOf,
  groupedBy,
  inOrderOf,
  parseStored,
  type Queries,
  type Sql,
  sql,
} from 'seamline';
import type { ShipmentStatus } from '../domain/shipment.ts';
import type { ShipmentView } from '../views.ts';
import { storedDispatch, storedLines } from './stored-shapes.ts';

export async function readShipments(
  db: Queries,
  ids: readonly string[],
): Promise<(ShipmentView | null)[]> {
  const rows = await readWhere(db, sql`id = ${anyOf(ids)}`);
  return inOrderOf(ids, rows, (row) => row.id);
}

export async function readShipmentsOfOrders(
  db: Queries,
  orderIds: readonly string[],
): Promise<ShipmentView[][]> {
  const rows = await readWhere(db, sql`order_id = ${anyOf(orderIds)} order by id`);
  return groupedBy(orderIds, rows, (row) => row.orderId);
}

/** The oldest first. */
export function readQueue(
  db: Queries,
  { status, after, limit }: { status: ShipmentStatus; after: string; limit: number },
): Promise<ShipmentView[]> {
  return readWhere(db, sql`status = ${status} and id > ${after} order by id limit ${limit}`);
}

async function readWhere(db: Queries, clauses: Sql): Promise<ShipmentView[]> {
  const rows = await db.rows<ShipmentView>(sql`
    select id, order_id, status, lines, dispatch, carrier, tracking_number, tracking_url,
           prepared_at, dispatched_at, delivered_at, customer_id, method_name, address
    from shipments.shipments join shipments.consignments using (order_id)
    where ${clauses}
  `);
  return rows.map(({ lines, dispatch, address, ...row }) => ({
    ...row,
    lines: parseStored(storedLines, lines, 'shipments.lines'),
    dispatch: dispatch && parseStored(storedDispatch, dispatch, 'shipments.dispatch'),
    address: address && parseStored(addressSchema, address, 'consignments.address'),
  }));
}
