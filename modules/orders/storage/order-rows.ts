import { sql } from '#platform/database/sql.ts';
import { money } from '#platform/kernel/money.ts';
import type { Order, OrderLine } from '../domain/order.ts';

/** `Whole` with its `Amounts` as bare minor units. An order has one currency, stored once. */
type InMinorUnits<Whole, Amounts extends keyof Whole, Units> = Omit<Whole, Amounts> &
  Record<Amounts, Units>;

/** JSON has no 64-bit integer, so a line's amounts are text. */
type StoredLine = InMinorUnits<OrderLine, 'unitPrice' | 'discount' | 'tax' | 'total', string>;

export interface OrderRow extends InMinorUnits<
  Omit<Order, 'lines' | 'usesCoupon'>,
  'subtotal' | 'discount' | 'shipping' | 'tax' | 'total',
  bigint
> {
  readonly currency: string;
  readonly lines: readonly StoredLine[];
}

export const ORDER_COLUMNS = sql`
  id, number::text, status, placed_at, runner, journal, customer_id, buyer, email, shipping_address,
  shipping_method, lines, coupon, currency, subtotal, discount, shipping, tax, total,
  prices_include_tax, payment_token, use_store_credit
`;

export function orderFrom(row: OrderRow): Order {
  const { currency } = row;
  return {
    ...row,
    usesCoupon: row.coupon !== null,
    lines: row.lines.map((line) => lineFrom(line, currency)),
    subtotal: money(row.subtotal, currency),
    discount: money(row.discount, currency),
    shipping: money(row.shipping, currency),
    tax: money(row.tax, currency),
    total: money(row.total, currency),
  };
}

function lineFrom(line: StoredLine, currency: string): OrderLine {
  return {
    ...line,
    unitPrice: money(BigInt(line.unitPrice), currency),
    discount: money(BigInt(line.discount), currency),
    tax: money(BigInt(line.tax), currency),
    total: money(BigInt(line.total), currency),
  };
}

export function storedLine(line: OrderLine): StoredLine {
  return {
    ...line,
    unitPrice: String(line.unitPrice.minorUnits),
    discount: String(line.discount.minorUnits),
    tax: String(line.tax.minorUnits),
    total: String(line.total.minorUnits),
  };
}
