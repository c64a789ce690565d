import { type AuditPage, inOrderOf, type Queries, readAuditIds, sql } from 'seamline';
import type { CouponFacts } from '../index.ts';

export const auditHandlers = { auditIds, auditOrders, auditCoupons };

function auditIds(
  { db }: { db: Queries },
  pages: readonly AuditPage<'orders' | 'coupons'>[],
): Promise<string[][]> {
  return readAuditIds(db, pages, {
    orders: [sql`select order_id as id from pricing.redemptions`],
    coupons: [sql`select id from pricing.coupons`],
  });
}

async function auditOrders(
  { db }: { db: Queries },
  orderIds: readonly string[],
): Promise<({ couponId: string } | null)[]> {
  const rows = await db.rows<{ orderId: string; couponId: string }>(sql`
    select order_id, coupon_id from pricing.redemptions
    where order_id = any(${orderIds}) and outcome = 'redeemed'
  `);
  return inOrderOf(orderIds, rows, (row) => row.orderId);
}

/** One statement, so that a coupon that is in use is seen at one moment. */
async function auditCoupons(
  { db }: { db: Queries },
  ids: readonly string[],
): Promise<(CouponFacts | null)[]> {
  const rows = await db.rows<CouponFacts & { id: string }>(sql`
    with redeemed as (
      select coupon_id as id, count(*)::int as redemptions from pricing.redemptions
      where coupon_id = any(${ids}) and outcome = 'redeemed' group by coupon_id
    )
    select id, code, uses, coalesce(redemptions, 0) as redemptions
    from pricing.coupons left join redeemed using (id) where id = any(${ids})
  `);
  return inOrderOf(ids, rows, (row) => row.id);
}
