import { empty, type Queries, sql } from '#platform/database/sql.ts';
import { inOrderOf } from '#platform/kernel/batches.ts';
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

/** For each buyer, the coupon of each use that still counts. */
export async function readCouponsUsedBy(
  db: Queries,
  buyers: readonly string[],
): Promise<string[][]> {
  const rows = await db.rows<{ couponIds: string[] }>(sql`
    select array(
      select coupon_id from pricing.redemptions where buyer = asked.buyer and outcome = 'redeemed'
    ) as coupon_ids
    from unnest(${buyers}::text[]) with ordinality as asked (buyer, position)
    order by position
  `);
  return rows.map((row) => row.couponIds);
}
