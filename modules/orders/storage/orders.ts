import type { Transaction } from '#platform/database/module-database.ts';
import { json, sql } from '#platform/database/sql.ts';
import type { Money } from '#platform/kernel/money.ts';
import type { Attempt } from '../domain/attempt.ts';
import type { CartLine } from '../domain/cart.ts';
import type { NewOrder, Order, SagaRunner } from '../domain/order.ts';
import { ORDER_COLUMNS, orderFrom, type OrderRow, storedLine } from './order-rows.ts';

/** Most writes here are on the path of a checkout, or in bulk, so each is one statement of plain SQL. */
export class Orders {
  readonly #db: Transaction['db'];

  constructor({ db }: Transaction) {
    this.#db = db;
  }

  /** Null if the attempt's key is taken or its cart has a live order. Unique indexes decide both. */
  async add(order: NewOrder, attempt: Attempt): Promise<Order | null> {
    const added = await this.#db.first<{ number: string }>(sql`
      insert into orders.orders (
        id, status, placed_at, saga_due_at, runner, journal,
        cart_id, checkout_key, checkout_fingerprint,
        customer_id, buyer, email, shipping_address,
        shipping_method, lines, coupon,
        currency, subtotal, discount, shipping, tax, total,
        prices_include_tax, payment_token, use_store_credit
      ) values (
        ${order.id}, ${order.status}, ${order.placedAt}, now(), ${order.runner}, ${json(order.journal)},
        ${attempt.cartId}, ${attempt.key}, ${attempt.fingerprint},
        ${order.customerId}, ${order.buyer}, ${order.email}, ${order.shippingAddress},
        ${order.shippingMethod}, ${json(order.lines.map(storedLine))}, ${order.coupon},
        ${order.total.currency}, ${order.subtotal.minorUnits}, ${order.discount.minorUnits},
        ${order.shipping.minorUnits}, ${order.tax.minorUnits}, ${order.total.minorUnits},
        ${order.pricesIncludeTax}, ${order.paymentToken}, ${order.useStoreCredit}
      )
      on conflict do nothing
      returning number::text
    `);
    return added ? { ...order, ...added } : null;
  }

  /** Orders are never deleted, so one that has been seen is there. */
  async lock(id: string): Promise<Order> {
    const row = await this.#db.first<OrderRow>(
      sql`select ${ORDER_COLUMNS} from orders.orders where id = ${id} for no key update`,
    );
    if (!row) throw new Error(`Expected order ${id} to exist.`);
    return orderFrom(row);
  }

  /** `dueAt` is when the saga should next move, or null once it has settled. */
  async saveProgress({ id, status, journal }: Order, dueAt: Date | null): Promise<void> {
    await this.#db.run(sql`
      update orders.orders
      set status = ${status}, journal = ${json(journal)}, saga_due_at = ${dueAt},
          payment_token = case when ${dueAt !== null} then payment_token end
      where id = ${id}
    `);
  }

  async handTo(runner: SagaRunner, id: string): Promise<Order> {
    await this.#db.run(sql`update orders.orders set runner = ${runner} where id = ${id}`);
    return this.lock(id);
  }

  /** A refund that the buyer's bank returned may be made again, so the sum stops at the total. */
  async noteRefund(id: string, { minorUnits }: Money): Promise<void> {
    await this.#db.run(
      sql`update orders.orders set refunded = least(refunded + ${minorUnits}, total) where id = ${id}`,
    );
  }

  async notePartialDispatch(id: string, lines: readonly CartLine[]): Promise<void> {
    await this.#db.run(sql`
      update orders.orders
      set partly_dispatched = coalesce(partly_dispatched, '[]') || ${json(lines)}
      where id = ${id}
    `);
  }

  /** The units that have left the warehouse. A variant can be in several lines. */
  async dispatchedLinesOf({ id, status, lines }: Order): Promise<readonly CartLine[]> {
    if (status === 'SHIPPED' || status === 'DELIVERED') return lines;

    const row = await this.#db.first<{ lines: CartLine[] | null }>(
      sql`select partly_dispatched as lines from orders.orders where id = ${id}`,
    );
    return row?.lines ?? [];
  }

  /** Returns the orders' ids. `buyer` goes too, since a guest's is a digest of the address. */
  async eraseFinishedOfGuest(email: string): Promise<string[]> {
    const rows = await this.#db.rows<{ id: string }>(sql`
      update orders.orders
      set email = null, shipping_address = null, checkout_fingerprint = null, buyer = id::text
      where email = ${email} and customer_id is null and saga_due_at is null and status <> 'PAID'
      returning id
    `);
    return rows.map(({ id }) => id);
  }

  async countOfGuest(email: string): Promise<number> {
    const row = await this.#db.first<{ count: number }>(
      sql`select count(*)::int from orders.orders where email = ${email} and customer_id is null`,
    );
    return row?.count ?? 0;
  }

  /** Leaves out orders whose saga still needs the address, and tells whether there are any. */
  async erasePersonalDataOf(customerId: string): Promise<{ isComplete: boolean }> {
    await this.#db.run(sql`
      update orders.orders set email = null, shipping_address = null, checkout_fingerprint = null
      where customer_id = ${customerId} and email is not null and saga_due_at is null
    `);
    const left = await this.#db.first(
      sql`select 1 from orders.orders where customer_id = ${customerId} and email is not null limit 1`,
    );
    return { isComplete: left === undefined };
  }
}
