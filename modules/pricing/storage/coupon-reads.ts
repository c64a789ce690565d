import { empty, inOrderOf, type Queries, sql } from 'seamline';
import type { Coupon } from '../domain/coupon.ts';

const COUPONS = sql`
  select id, code, kind, millionths_off, amount_off, minimum_spend, currency, enabled,
    starts_at, ends_at, max_uses, max_uses_per_buyer, uses
  from pricing.coupons
`;

export async function readCouponsByCode(
  db: Queries,
  codes: readonly string[],
): Promise<(Coupon | null)[]> {
  const rows = await db.rows<Coupon>(sql`${COUPONS} where code = any(${codes})`);
  return inOrderOf(codes, rows, (row) => row.code);
}

export function readCouponPage(
  db: Queries,
  { first, after }: { first: number; after: string | null },
): Promise<Coupon[]> {
  return db.rows(sql`
    ${COUPONS} ${after ? sql`where id < ${after}` : empty} order by id desc limit ${first + 1}
  `);
}

/** How many uses of a coupon still count against the buyer who has these names. */
export async function countUsesBy(
  db: Queries,
  names: readonly string[],
  couponId: string,
): Promise<number> {
  const counted = await db.first<{ uses: number }>(sql`
    select count(*)::int as uses from pricing.redemptions
    where outcome = 'redeemed' and coupon_id = ${couponId}
      and (buyer = any(${names}) or buyer_aliases && ${names})
  `);
  return counted?.uses ?? 0;
}
