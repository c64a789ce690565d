import { id, parseInput } from 'seamline';
import type { PricingScope } from '../scope.ts';
import type { CouponView } from '../views.ts';
import { limitsInput, setLimits } from './coupon-limits.ts';

const updateCouponInput = limitsInput.extend({ id });

export async function updateCoupon(
  { transact }: PricingScope,
  input: unknown,
): Promise<CouponView> {
  const { id, ...limits } = parseInput(updateCouponInput, input);

  return transact(async ({ coupons }) => {
    const coupon = await coupons.lock(id);
    setLimits(coupon, limits);
    return coupon;
  });
}
