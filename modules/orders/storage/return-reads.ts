import { groupedBy, inOrderOf, join, parseStored, type Queries, type Sql, sql } from 'seamline';
import type { ReturnStatus } from '../index.ts';
import type { OrderReturnView } from '../views.ts';
import { storedReturnLines } from './stored-shapes.ts';

export async function readReturns(
  db: Queries,
  ids: readonly string[],
): Promise<(OrderReturnView | null)[]> {
  const rows = await readWhere(db, sql`id = any(${ids})`);
  return inOrderOf(ids, rows, (row) => row.id);
}

export async function readReturnsOfOrders(
  db: Queries,
  orderIds: readonly string[],
): Promise<OrderReturnView[][]> {
  const rows = await readWhere(db, sql`order_id = any(${orderIds}) order by id`);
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

  return readWhere(db, sql`${join(conditions, ' and ')} order by id desc limit ${limit}`);
}

async function readWhere(db: Queries, clauses: Sql): Promise<OrderReturnView[]> {
  const rows = await db.rows<OrderReturnView>(sql`
    select id, order_id, status, requested_at, lines, reason, note, currency, refund_to,
           refunds_shipping, refund_due, refund_tax, refunded
    from orders.returns where ${clauses}
  `);
  return rows.map((row) => ({
    ...row,
    lines: parseStored(storedReturnLines, row.lines, 'returns.lines'),
  }));
}
