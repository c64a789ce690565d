import { addressSchema, money, parseStored, type Sql, sql } from 'seamline';
import type { z } from 'zod';
import type { Amounts, Order, OrderLine } from '../domain/order.ts';
import {
  storedCoupon,
  storedFieldValues,
  storedJournal,
  storedOrderLines,
} from './stored-shapes.ts';

type StoredLine = z.output<typeof storedOrderLines>[number];
type JsonColumn = 'lines' | 'journal' | 'shippingAddress' | 'coupon';

/** An order has one currency, which is stored once. */
export type StoredAmounts = Record<keyof Amounts, bigint> & { readonly currency: string };

export type OrderRow = StoredAmounts &
  Record<JsonColumn, unknown> &
  Omit<Order, keyof Amounts | JsonColumn | 'usesCoupon'>;

const anyAddress = addressSchema.nullable();
const anyCoupon = storedCoupon.nullable();

export const ORDER_COLUMNS = sql`
  id, number::text, status, placed_at, runner, journal, customer_id, buyer, email, shipping_address,
  shipping_method, lines, coupon, currency, subtotal, discount, shipping, tax, total,
  prices_include_tax, payment_token, return_url, use_store_credit, must_pay_at_once, buyer_aliases,
  extension_steps, custom_fields, line_custom_fields,
  (
    select account_id from orders.verified_addresses as verified
    where verified.email = orders.email and orders.customer_id is null
  ) as claimed_by
`;

/** The orders that were placed as a guest with an address that this account has proven. */
export function claimedBy(accountId: string): Sql {
  return sql`id = any(array(
    select id from orders.orders join orders.verified_addresses using (email)
    where account_id = ${accountId} and customer_id is null
  ))`;
}

export function orderFrom(row: OrderRow): Order {
  const lines = parseStored(storedOrderLines, row.lines, 'orders.lines');
  return {
    ...row,
    ...amountsFrom(row),
    ...parseStored(storedFieldValues, row, 'orders'),
    lines: lines.map((line) => lineFrom(line, row.currency)),
    journal: parseStored(storedJournal, row.journal, 'orders.journal'),
    shippingAddress: parseStored(anyAddress, row.shippingAddress, 'orders.shipping_address'),
    coupon: parseStored(anyCoupon, row.coupon, 'orders.coupon'),
    usesCoupon: row.coupon !== null,
  };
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
    adjustments: (line.adjustments ?? []).map(({ label, amount }) => ({
      label,
      amount: money(BigInt(amount), currency),
    })),
    discount: money(BigInt(line.discount), currency),
    tax: money(BigInt(line.tax), currency),
    total: money(BigInt(line.total), currency),
  };
}

export function storedLine(line: OrderLine): StoredLine {
  const adjustments = line.adjustments.map(({ label, amount }) => ({
    label,
    amount: String(amount.minorUnits),
  }));
  return {
    ...line,
    adjustments: adjustments.length > 0 ? adjustments : undefined,
    unitPrice: String(line.unitPrice.minorUnits),
    discount: String(line.discount.minorUnits),
    tax: String(line.tax.minorUnits),
    total: String(line.total.minorUnits),
  };
}
