import { json, type Queries, sql } from 'seamline';
import type { Consignment } from '../domain/consignment.ts';
import type { Shipment } from '../domain/shipment.ts';

/**
 * Opens an order's consignment with its first shipment, unless it has one, and returns its state.
 * Every checkout comes here, so it is one statement and needs no transaction around it.
 */
export async function addFirstShipment(
  db: Queries,
  { orderId, customerId, methodName, address }: Omit<Consignment, 'state' | 'erasesOnClose'>,
  { id, status, lines, preparedAt }: Shipment,
): Promise<Consignment['state'] | undefined> {
  const added = await db.run(sql`
    with opened as (
      insert into shipments.consignments (order_id, customer_id, method_name, address, state)
      values (${orderId}, ${customerId}, ${methodName}, ${json(address)}, 'open')
      on conflict do nothing
      returning order_id
    )
    insert into shipments.shipments (id, order_id, status, lines, prepared_at)
    select ${id}, order_id, ${status}, ${json(lines)}, ${preparedAt} from opened
  `);
  if (added === 1) return 'open';

  const known = await db.first<Pick<Consignment, 'state'>>(
    sql`select state from shipments.consignments where order_id = ${orderId}`,
  );
  return known?.state;
}
