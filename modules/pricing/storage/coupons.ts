import { LockMode } from '@mikro-orm/postgresql';
import { Refusal, type Transaction, violatesUnique } from 'seamline';
import { Coupon } from '../domain/coupon.ts';
import type { PricingErrorCode } from '../index.ts';

export class Coupons {
  readonly #em: Transaction['em'];

  constructor({ em }: Transaction) {
    this.#em = em;
  }

  async add(coupon: Coupon): Promise<void> {
    try {
      await this.#em.persist(coupon).flush();
    } catch (error) {
      if (!violatesUnique(error, 'coupons_code')) throw error;
      throw new Refusal<PricingErrorCode>('COUPON_CODE_TAKEN', 'Another coupon has this code.', [
        'code',
      ]);
    }
  }

  async lock(id: string): Promise<Coupon> {
    const coupon = await this.#em.findOne(Coupon, id, { lockMode: LockMode.PESSIMISTIC_WRITE });
    if (coupon) return coupon;
    throw new Refusal<PricingErrorCode>('NOT_FOUND', 'No coupon has this id.', ['id']);
  }
}
