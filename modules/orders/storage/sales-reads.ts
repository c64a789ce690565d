import { money, type Queries, sql } from 'seamline';
import type { DailySalesView } from '../views.ts';
import { amountsFrom, type StoredAmounts } from './order-rows.ts';

export interface Period {
  readonly from: string;
  readonly to: string;
  readonly timeZone: string;
}

type SalesRow = StoredAmounts & Pick<DailySalesView, 'date' | 'orderCount'> & { refunded: bigint };

export async function readSalesByDay(
  db: Queries,
  { from, to, timeZone }: Period,
): Promise<DailySalesView[]> {
  const rows = await db.rows<SalesRow>(sql`
    select (placed_at at time zone ${timeZone})::date as date, currency, count(*)::int as order_count,
           sum(subtotal)::bigint as subtotal, sum(discount)::bigint as discount,
           sum(shipping)::bigint as shipping, sum(tax)::bigint as tax, sum(total)::bigint as total,
           sum(refunded)::bigint as refunded
    from orders.orders
    where status in ('PAID', 'SHIPPED', 'DELIVERED')
      and placed_at >= ${from}::date::timestamp at time zone ${timeZone}
      and placed_at < (${to}::date + 1)::timestamp at time zone ${timeZone}
    group by 1, 2
    order by 1, 2
  `);

  return rows.map((row) => ({
    ...row,
    ...amountsFrom(row),
    refunded: money(row.refunded, row.currency),
  }));
}

export async function knowsTimeZone(db: Queries, name: string): Promise<boolean> {
  return (
    name === 'UTC' ||
    (await db.first(sql`select 1 from pg_timezone_names where name = ${name}`)) !== undefined
  );
}
