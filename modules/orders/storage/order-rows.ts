import { sql } from '#platform/database/sql.ts';
import { money } from '#platform/kernel/money.ts';
import type { Amounts, Order, OrderLine } from '../domain/order.ts';

type LineAmount = 'unitPrice' | 'discount' | 'tax' | 'total';

/** JSON has no 64-bit integer, so a line's minor units are text. */
type StoredLine = Omit<OrderLine, LineAmount> & Record<LineAmount, string>;

/** An order has one currency, which is stored once. */
export type StoredAmounts = Record<keyof Amounts, bigint> & { readonly currency: string };

export interface OrderRow
  extends StoredAmounts, Omit<Order, keyof Amounts | 'lines' | 'usesCoupon'> {
  readonly lines: readonly StoredLine[];
}

export const ORDER_COLUMNS = sql`
  id, number::text, status, placed_at, runner, journal, customer_id, buyer, email, shipping_address,
  shipping_method, lines, coupon, currency, subtotal, discount, shipping, tax, total,
  prices_include_tax, payment_token, use_store_credit
`;

export function orderFrom(row: OrderRow): Order {
  const lines = row.lines.map((line) => lineFrom(line, row.currency));
  return { ...row, ...amountsFrom(row), lines, usesCoupon: row.coupon !== null };
}

export function amountsFrom(row: StoredAmounts): Amounts {
  const { currency } = row;
  return {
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
