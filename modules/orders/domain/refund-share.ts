import { money, sum } from 'seamline';
import type { CartLine } from './cart.ts';
import type { Charge, Order } from './order.ts';
import { unitsOf } from './returnable.ts';

/** What is owed for `lines`, after `before` were refunded, whether returned or cancelled. */
export function refundFor(
  order: Order,
  before: readonly CartLine[],
  lines: readonly CartLine[],
): Charge {
  const shares = order.lines.map((line) =>
    refundShare(line, unitsOf(line.variantId, before), unitsOf(line.variantId, lines)),
  );
  return sumOf(shares, order.total.currency);
}

/**
 * What is owed for `returning` units of a line, after `returned` units have come back before.
 *
 * It is the difference of two running totals, each rounded down, so however a line comes back, its
 * refunds add up to exactly what was paid. The line's total is net of its discount, and tax is
 * shared in proportion to the money.
 */
export function refundShare(
  { total, tax, quantity }: Charge & { readonly quantity: number },
  returned: number,
  returning: number,
): Charge {
  const paidFor = (units: number): bigint => (total.minorUnits * BigInt(units)) / BigInt(quantity);
  const taxIn = (paid: bigint): bigint =>
    paid === 0n ? 0n : (tax.minorUnits * paid) / total.minorUnits;

  const before = paidFor(returned);
  const after = paidFor(returned + returning);
  return {
    total: money(after - before, total.currency),
    tax: money(taxIn(after) - taxIn(before), total.currency),
  };
}

/** What was paid for shipping, after its discount and with its tax: all that is not in a line. */
export function shippingChargeOf({ lines, total, tax }: Order): Charge {
  const { currency } = total;
  const goods = sumOf(lines, currency);
  return {
    total: money(total.minorUnits - goods.total.minorUnits, currency),
    tax: money(tax.minorUnits - goods.tax.minorUnits, currency),
  };
}

export function sumOf(charges: readonly Charge[], currency: string): Charge {
  const totals = charges.map(({ total }) => total);
  const taxes = charges.map(({ tax }) => tax);
  return { total: sum(totals, currency), tax: sum(taxes, currency) };
}
