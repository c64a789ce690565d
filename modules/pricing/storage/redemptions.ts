import { LockMode } from '@mikro-orm/postgresql';
import { sql, type Transaction } from 'seamline';
import { Redemption } from '../domain/coupon.ts';
import { countUsesBy } from './coupon-reads.ts';

/** Lock an order's redemption before its coupon. */
export class Redemptions {
  readonly #transaction: Transaction;

  constructor(transaction: Transaction) {
    this.#transaction = transaction;
  }

  /** The order's redemption, which is `first` if it has none yet. */
  async lockOrAdd(first: Redemption): Promise<{ redemption: Redemption; isNew: boolean }> {
    const { db, em } = this.#transaction;
    const added = await db.run(sql`
      insert into pricing.redemptions (order_id, coupon_id, buyer, buyer_aliases, outcome)
      values (
        ${first.orderId}, ${first.couponId}, ${first.buyer}, ${first.buyerAliases}, ${first.outcome}
      )
      on conflict do nothing
    `);

    const redemption = await em.findOneOrFail(
      Redemption,
      { orderId: first.orderId },
      { lockMode: LockMode.PESSIMISTIC_WRITE },
    );
    return { redemption, isNew: added === 1 };
  }

  countBy(names: readonly string[], couponId: string): Promise<number> {
    return countUsesBy(this.#transaction.db, names, couponId);
  }

  async forgetBuyerOf(orderId: string): Promise<void> {
    await this.#transaction.db.run(sql`
      update pricing.redemptions set buyer = null, buyer_aliases = '{}' where order_id = ${orderId}
    `);
  }
}
