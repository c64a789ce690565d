import { LockMode } from '@mikro-orm/postgresql';
import type { Transaction } from '#platform/database/module-database.ts';
import { sql } from '#platform/database/sql.ts';
import type { Order } from '../domain/order.ts';
import { OrderReturn } from '../domain/order-return.ts';

/** A return is weighed against the order's others, so the order is locked before any of them. */
export class Returns {
  readonly #em: Transaction['em'];
  readonly #db: Transaction['db'];

  constructor({ em, db }: Transaction) {
    this.#em = em;
    this.#db = db;
  }

  add(orderReturn: OrderReturn): void {
    this.#em.persist(orderReturn);
  }

  of({ id }: Order): Promise<OrderReturn[]> {
    return this.#em.find(OrderReturn, { orderId: id });
  }

  lock(id: string): Promise<OrderReturn> {
    return this.#em.findOneOrFail(OrderReturn, id, { lockMode: LockMode.PESSIMISTIC_WRITE });
  }

  /** Free text may say anything about its writer. */
  async eraseWordsOf(customerId: string): Promise<void> {
    await this.#db.run(sql`
      update orders.returns set reason = null, note = null
      where order_id in (select id from orders.orders where customer_id = ${customerId})
    `);
  }

  async eraseWordsOfOrders(orderIds: readonly string[]): Promise<void> {
    await this.#db.run(
      sql`update orders.returns set reason = null, note = null where order_id = any(${orderIds})`,
    );
  }
}
