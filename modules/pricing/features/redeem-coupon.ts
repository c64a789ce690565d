import { isUsedUp, type Redemption } from '../domain/coupon.ts';
import type { PricingWork } from '../scope.ts';

/**
 * Counts an order's use of a coupon. Only the limits are checked: the dates and the minimum spend
 * held when the order was quoted. The coupon's lock decides who gets its last use.
 */
export async function redeemCoupon(
  { coupons, redemptions }: PricingWork,
  use: { orderId: string; couponId: string; buyer: string },
): Promise<Pick<Redemption, 'outcome'>> {
  const { redemption, isNew } = await redemptions.lockOrAdd({ ...use, outcome: 'used_up' });
  if (!isNew) return { outcome: redemption.outcome };

  const coupon = await coupons.lock(use.couponId);
  const usesByBuyer = coupon.maxUsesPerBuyer ? await redemptions.countBy(use.buyer, coupon.id) : 0;

  if (!isUsedUp(coupon, usesByBuyer)) {
    coupon.uses += 1;
    redemption.outcome = 'redeemed';
  }
  return { outcome: redemption.outcome };
}

/** Undoes `redeemCoupon`, or stops one that has not come yet. */
export async function returnCoupon(
  { coupons, redemptions }: PricingWork,
  orderId: string,
): Promise<void> {
  const mark = { orderId, couponId: null, buyer: null, outcome: 'returned' } as const;
  const { redemption } = await redemptions.lockOrAdd(mark);

  if (redemption.outcome === 'redeemed' && redemption.couponId) {
    const coupon = await coupons.lock(redemption.couponId);
    coupon.uses -= 1;
  }
  redemption.outcome = 'returned';
}
