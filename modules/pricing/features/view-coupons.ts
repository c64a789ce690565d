import { cursor, id, type Page, pageOf, pageSize } from 'seamline';
import { z } from 'zod';
import { normalCode } from '../domain/coupon.ts';
import type { PricingScope } from '../scope.ts';
import { readCouponPage, readCouponsByCode } from '../storage/coupon-reads.ts';
import type { CouponView } from '../views.ts';

export const codeInput = z.object({ code: z.string().transform(normalCode) });
export const couponsInput = z.object({ first: pageSize, after: cursor(id) });

export async function viewCoupon(
  { load }: PricingScope,
  { code }: z.output<typeof codeInput>,
): Promise<CouponView | null> {
  return load(readCouponsByCode, code);
}

export async function listCoupons(
  { db }: PricingScope,
  page: z.output<typeof couponsInput>,
): Promise<Page<CouponView>> {
  return pageOf(await readCouponPage(db, page), page.first, (coupon) => coupon.id);
}
