import { groupedBy, parseStored, type Queries, sql, type Transaction } from 'seamline';
import { Cancellation } from '../domain/cancellation.ts';
import type { Order } from '../domain/order.ts';
import type { OrderCancellationView } from '../views.ts';
import { storedLines } from './stored-shapes.ts';

/** An order's lock guards its cancellations. */
export class Cancellations {
  readonly #em: Transaction['em'];

  constructor({ em }: Transaction) {
    this.#em = em;
  }

  add(cancellation: Cancellation): void {
    this.#em.persist(cancellation);
  }

  remove(cancellation: Cancellation): void {
    this.#em.remove(cancellation);
  }

  of({ id }: Order): Promise<Cancellation[]> {
    return this.#em.find(Cancellation, { orderId: id });
  }
}

export async function readCancellationsOfOrders(
  db: Queries,
  orderIds: readonly string[],
): Promise<OrderCancellationView[][]> {
  const rows = await db.rows<OrderCancellationView>(sql`
    select id, order_id, status, cancelled_at, requested, lines, refunds, currency, refund_due,
           refund_tax, refunded
    from orders.cancellations where order_id = any(${orderIds}) order by id
  `);
  const cancellations = rows.map(({ requested, lines, ...row }) => ({
    ...row,
    requested: requested && parseStored(storedLines, requested, 'cancellations.requested'),
    lines: parseStored(storedLines, lines, 'cancellations.lines'),
  }));
  return groupedBy(orderIds, cancellations, (row) => row.orderId);
}
