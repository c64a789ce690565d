import { cursor, id, type Page, pageOf, pageSize, parseInput } from 'seamline';
import { z } from 'zod';
import { normalCode } from '../domain/coupon.ts';
import type { PricingScope } from '../scope.ts';
import { readCouponPage, readCouponsByCode } from '../storage/coupon-reads.ts';
import type { CouponView } from '../views.ts';

const codeInput = z.object({ code: z.string().transform(normalCode) });
const pageInput = z.object({ first: pageSize, after: cursor(id) });

export async function viewCoupon(
  { load }: PricingScope,
  input: unknown,
): Promise<CouponView | null> {
  return load(readCouponsByCode, parseInput(codeInput, input).code);
}

export async function listCoupons({ db }: PricingScope, input: unknown): Promise<Page<CouponView>> {
  const page = parseInput(pageInput, input);

  return pageOf(await readCouponPage(db, page), page.first, (coupon) => coupon.id);
}
