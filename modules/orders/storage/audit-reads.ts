import { readAuditIds } from '#platform/database/audit-ids.ts';
import { type Queries, sql } from '#platform/database/sql.ts';
import type { AuditPage } from '#platform/kernel/audit.ts';
import type { Order } from '../domain/order.ts';
import { nextMove } from '../domain/saga.ts';
import { statusHistoryOf } from '../domain/status.ts';
import type { OrderFacts } from '../index.ts';
import { readOrders } from './order-reads.ts';
import { readReturnsOfOrders } from './return-reads.ts';

export const auditHandlers = { auditIds, auditOrders };

function auditIds(
  { db }: { db: Queries },
  pages: readonly AuditPage<'orders'>[],
): Promise<string[][]> {
  return readAuditIds(db, pages, { orders: [sql`select id from orders.orders`] });
}

async function auditOrders(
  { db }: { db: Queries },
  ids: readonly string[],
): Promise<(OrderFacts | null)[]> {
  const orders = await readOrders(db, ids);
  const returns = await readReturnsOfOrders(db, ids);
  const overdue = await db.rows<{ id: string }>(
    sql`select id from orders.orders where id = any(${ids}) and saga_due_at <= now()`,
  );
  const overdueIds = new Set(overdue.map(({ id }) => id));

  return orders.map(
    (order, index) =>
      order && {
        status: order.status,
        statusByJournal: statusHistoryOf(order).at(-1)?.status ?? null,
        journal: order.journal.map(({ fact }) => fact),
        saga: overdueIds.has(order.id) ? 'moving' : progressOf(order),
        total: order.total,
        couponId: order.coupon?.id ?? null,
        lines: [...order.lines],
        returns: (returns[index] ?? []).map((each) => ({ ...each, lines: [...each.lines] })),
      },
  );
}

function progressOf(order: Order): OrderFacts['saga'] {
  const { kind } = nextMove(order);
  if (kind === 'wait') return 'waiting';
  return kind === 'settled' ? kind : 'moving';
}
