import { type Queries, type Sql, sql, type Transaction } from 'seamline';
import { claimedBy } from './order-rows.ts';

/** Who placed which orders, and the forgetting of that. Each erasure returns the orders' ids. */
export class Buyers {
  readonly #db: Transaction['db'];

  constructor({ db }: Transaction) {
    this.#db = db;
  }

  /** From here on, what guests order with this address is the account's, and so is what they did. */
  async noteVerified(email: string, accountId: string): Promise<void> {
    await this.#db.run(sql`
      insert into orders.verified_addresses (email, account_id) values (${email}, ${accountId})
      on conflict (email) do update set account_id = excluded.account_id
    `);
  }

  async forgetVerified(accountId: string): Promise<void> {
    await this.#db.run(sql`delete from orders.verified_addresses where account_id = ${accountId}`);
  }

  /** Leaves out orders whose saga still needs the address. */
  eraseSettledOfCustomer(accountId: string): Promise<string[]> {
    return this.#erase(sql`${ownedBy(accountId)} and email is not null and saga_due_at is null`);
  }

  async hasUnerasedOrders(accountId: string): Promise<boolean> {
    const left = await this.#db.first(
      sql`select 1 from orders.orders where ${ownedBy(accountId)} and email is not null limit 1`,
    );
    return left !== undefined;
  }

  eraseFinishedOfGuest(email: string): Promise<string[]> {
    return this.#erase(
      sql`email = ${email} and customer_id is null and saga_due_at is null and status <> 'PAID'`,
    );
  }

  async countOrdersOfGuest(email: string): Promise<number> {
    const row = await this.#db.first<{ count: number }>(
      sql`select count(*)::int from orders.orders where email = ${email} and customer_id is null`,
    );
    return row?.count ?? 0;
  }

  /** The condition is spelled as in the index `orders_half_erased`. */
  eraseHalfErased(limit: number): Promise<string[]> {
    return this.#erase(sql`id = any(array(
      select id from orders.orders where email is null and checkout_key <> id::text limit ${limit}
    ))`);
  }

  /**
   * Digests go too, since whoever guesses an address can make them. So does a return's free text,
   * which may say anything about its writer, and the cart, which says where the order went.
   */
  async #erase(condition: Sql): Promise<string[]> {
    const rows = await this.#db.rows<{ id: string }>(sql`
      with erased as (
        update orders.orders
        set email = null, shipping_address = null, origin = null, checkout_fingerprint = null,
            checkout_key = id::text, buyer = id::text, buyer_aliases = '{}'
        where ${condition}
        returning id, cart_id
      ), words as (
        update orders.returns set reason = null, note = null
        where order_id in (select id from erased)
      ), carts as (
        delete from orders.carts where id in (select cart_id from erased) and customer_id is null
      )
      select id from erased
    `);
    return rows.map(({ id }) => id);
  }
}

/** The accounts that have proven one of these addresses, or have given one with this coupon. */
export async function readAccountsUsing(
  db: Queries,
  emails: readonly string[],
  couponCode: string,
): Promise<string[]> {
  const rows = await db.rows<{ id: string }>(sql`
    select account_id as id from orders.verified_addresses where email = any(${emails})
    union
    select customer_id from orders.orders
    where email = any(${emails}) and customer_id is not null 
      and coupon ->> 'code' = ${couponCode.toUpperCase()}
  `);
  return rows.map(({ id }) => id);
}

function ownedBy(accountId: string): Sql {
  return sql`(customer_id = ${accountId} or ${claimedBy(accountId)})`;
}
