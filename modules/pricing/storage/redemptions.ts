import { LockMode } from '@mikro-orm/postgresql';
import type { Transaction } from '#platform/database/module-database.ts';
import { sql } from '#platform/database/sql.ts';
import { Redemption } from '../domain/coupon.ts';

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
      insert into pricing.redemptions (order_id, coupon_id, buyer, outcome)
      values (${first.orderId}, ${first.couponId}, ${first.buyer}, ${first.outcome})
      on conflict do nothing
    `);

    const redemption = await em.findOneOrFail(
      Redemption,
      { orderId: first.orderId },
      { lockMode: LockMode.PESSIMISTIC_WRITE },
    );
    return { redemption, isNew: added === 1 };
  }

  countBy(buyer: string, couponId: string): Promise<number> {
    return this.#transaction.em.count(Redemption, { couponId, buyer, outcome: 'redeemed' });
  }
}
