import { join, type Queries, sql } from '#platform/database/sql.ts';
import { groupedBy, inOrderOf } from '#platform/kernel/batches.ts';
import type { ReturnStatus } from '../index.ts';
import type { OrderReturnView } from '../views.ts';

const SELECT_RETURNS = sql`
  select id, order_id, status, requested_at, lines, reason, note, currency, refund_to,
         refunds_shipping, refund_due, refund_tax, refunded
  from orders.returns
`;

export async function readReturns(
  db: Queries,
  ids: readonly string[],
): Promise<(OrderReturnView | null)[]> {
  const rows = await db.rows<OrderReturnView>(sql`${SELECT_RETURNS} where id = any(${ids})`);
  return inOrderOf(ids, rows, (row) => row.id);
}

export async function readReturnsOfOrders(
  db: Queries,
  orderIds: readonly string[],
): Promise<OrderReturnView[][]> {
  const rows = await db.rows<OrderReturnView>(
    sql`${SELECT_RETURNS} where order_id = any(${orderIds}) order by id`,
  );
  return groupedBy(orderIds, rows, (row) => row.orderId);
}

export function readNewestReturns(
  db: Queries,
  { status, after }: { status?: ReturnStatus | null; after: string | null },
  limit: number,
): Promise<OrderReturnView[]> {
  const conditions = [sql`true`];
  if (status) conditions.push(sql`status = ${status}`);
  if (after) conditions.push(sql`id < ${after}`);

  return db.rows(
    sql`${SELECT_RETURNS} where ${join(conditions, ' and ')} order by id desc limit ${limit}`,
  );
}
