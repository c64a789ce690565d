import { LockMode } from '@mikro-orm/postgresql';
import { json, sql, type Transaction } from 'seamline';
import { Cart } from '../domain/cart.ts';
import { readAreOrdered, readOpenCartOf } from './cart-reads.ts';

export class Carts {
  readonly #em: Transaction['em'];
  readonly #db: Transaction['db'];

  constructor({ em, db }: Transaction) {
    this.#em = em;
    this.#db = db;
  }

  /** Plain SQL, because every checkout begins here. */
  async add(cart: Cart): Promise<void> {
    await this.#db.run(sql`
      insert into orders.carts
        (id, customer_id, currency, lines, coupon_code, destination, shipping_method_id, updated_at,
         custom_fields, line_custom_fields)
      values (
        ${cart.id}, ${cart.customerId}, ${cart.currency}, ${json(cart.lines)}, ${cart.couponCode},
        ${cart.destination}, ${cart.shippingMethodId}, ${cart.updatedAt},
        ${json(cart.customFields)}, ${json(cart.lineCustomFields)}
      )
    `);
  }

  lock(id: string): Promise<Cart | null> {
    return this.#em.findOne(Cart, id, { lockMode: LockMode.PESSIMISTIC_WRITE });
  }

  /** Callers for one customer take turns, also when there is no cart to lock. */
  async lockActiveOf(customerId: string): Promise<Cart | null> {
    await this.#db.run(sql`select pg_advisory_xact_lock(hashtextextended(${customerId}, 0))`);

    const active = await readOpenCartOf(this.#db, customerId);
    const cart = active ? await this.lock(active.id) : null;
    // It may have been checked out while this waited for it.
    return cart && !(await this.isOrdered(cart)) ? cart : null;
  }

  remove(cart: Cart): void {
    this.#em.remove(cart);
  }

  async isOrdered({ id }: Cart): Promise<boolean> {
    const [isOrdered] = await readAreOrdered(this.#db, [id]);
    return isOrdered === true;
  }

  async removeAllOf(customerId: string): Promise<void> {
    await this.#em.nativeDelete(Cart, { customerId });
  }

  /** Returns how many it removed. */
  removeUntouchedFor(days: number, limit: number): Promise<number> {
    return this.#db.run(sql`
      delete from orders.carts
      where id = any(array(
        select id from orders.carts
        where updated_at < now() - make_interval(days => ${days})
        limit ${limit}
        for update skip locked
      ))
    `);
  }
}
