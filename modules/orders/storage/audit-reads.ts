import { type AuditPage, inOrderOf, type Queries, readAuditIds, sql } from 'seamline';
import type { Order } from '../domain/order.ts';
import { nextMove, postponedCompensations } from '../domain/saga.ts';
import { statusHistoryOf } from '../domain/status.ts';
import type { OrderFacts } from '../index.ts';
import { readCancellationsOfOrders } from './cancellations.ts';
import { readOrders } from './order-reads.ts';
import { readReturnsOfOrders } from './return-reads.ts';

type Tally = OrderFacts['heard'] & { id: string; isOverdue: boolean | null };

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
  const cancellations = await readCancellationsOfOrders(db, ids);
  const tallies = await readTallies(db, ids);

  return orders.map((order, index) => {
    const tally = tallies[index];
    if (!order || !tally) return null;

    return {
      status: order.status,
      statusByJournal: statusHistoryOf(order).at(-1)?.status ?? null,
      journal: order.journal.map(({ fact }) => fact),
      saga: tally.isOverdue ? 'moving' : progressOf(order),
      total: order.total,
      couponId: order.coupon?.id ?? null,
      heard: tally,
      lines: [...order.lines],
      cancellations: cancellations[index] ?? [],
      returns: (returns[index] ?? []).map((each) => ({ ...each, lines: [...each.lines] })),
    };
  });
}

async function readTallies(db: Queries, ids: readonly string[]): Promise<(Tally | null)[]> {
  const rows = await db.rows<Tally>(sql`
    select id, saga_due_at <= now() as is_overdue, refunded, (
      select coalesce(sum(quantity), 0)::int
      from jsonb_to_recordset(partly_dispatched) as line (quantity integer)
    ) as partly_dispatched
    from orders.orders where id = any(${ids})
  `);
  return inOrderOf(ids, rows, (row) => row.id);
}

function progressOf(order: Order): OrderFacts['saga'] {
  const { kind } = nextMove(order);
  if (kind === 'wait') return 'waiting';
  return kind === 'settled' && postponedCompensations(order).length === 0 ? kind : 'moving';
}
