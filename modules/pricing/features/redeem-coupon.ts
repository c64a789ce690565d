import { isUsedUp, type Redemption } from '../domain/coupon.ts';
import type { PricingWork } from '../scope.ts';

/**
 * Counts an order's use of a coupon. Only the limits are checked: the dates and the minimum spend
 * held when the order was quoted. The coupon's lock decides who gets its last use.
 */
export async function redeemCoupon(
  { coupons, redemptions }: PricingWork,
  use: { orderId: string; couponId: string; buyer: string; buyerAliases?: string[] },
): Promise<Pick<Redemption, 'outcome'>> {
  const { buyer, buyerAliases = [] } = use;
  const first = { ...use, buyerAliases, outcome: 'used_up' } as const;

  const { redemption, isNew } = await redemptions.lockOrAdd(first);
  if (!isNew) return { outcome: redemption.outcome };

  const coupon = await coupons.lock(use.couponId);
  const names = [buyer, ...buyerAliases];
  const usesByBuyer = coupon.maxUsesPerBuyer ? await redemptions.countBy(names, coupon.id) : 0;

  if (!isUsedUp(coupon, usesByBuyer)) {
    coupon.uses += 1;
    redemption.outcome = 'redeemed';
  }
  return { outcome: redemption.outcome };
}

/** Compensates `redeemCoupon`, or stops one that has not come yet. */
export async function returnCoupon(
  { coupons, redemptions }: PricingWork,
  orderId: string,
): Promise<void> {
  const tombstone = { orderId, couponId: null, buyer: null, buyerAliases: [] };
  const { redemption } = await redemptions.lockOrAdd({ ...tombstone, outcome: 'returned' });

  if (redemption.outcome === 'redeemed' && redemption.couponId) {
    const coupon = await coupons.lock(redemption.couponId);
    coupon.uses -= 1;
  }
  redemption.outcome = 'returned';
}
