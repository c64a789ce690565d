import type { Allowances } from '#platform/kernel/allowance.ts';
import { Refusal } from '#platform/kernel/errors.ts';
import { DECLINE_WINDOW_MS, DECLINES, UNPAID_UNITS } from '../allowances.ts';
import type { NewOrder } from '../domain/order.ts';
import type { OrdersScope } from '../scope.ts';
import type { Orders } from '../storage/orders.ts';

/**
 * Holds a checkout to the limits that are counted in its origin's orders. Too many declines refuse
 * it. Too many unpaid units do not, since it may be paid at once: that refusal is only returned.
 */
export async function weighCheckout(
  orders: Orders,
  allowances: Allowances,
  { lines, placedAt }: NewOrder,
): Promise<Refusal | undefined> {
  if (allowances.origin === null) return undefined;

  const since = new Date(placedAt.getTime() - DECLINE_WINDOW_MS);
  const usage = await orders.lockUsageOf(allowances.origin, since);

  allowances.requireWithin(DECLINES, usage.declines + 1, {
    field: ['paymentToken'],
    retryAt: new Date((usage.firstDeclineAt ?? placedAt).getTime() + DECLINE_WINDOW_MS),
  });

  const units = lines.reduce((total, { quantity }) => total + quantity, usage.unpaidUnits);
  try {
    allowances.requireWithin(UNPAID_UNITS, units, { field: ['cartId'] });
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error as Refusal;
    throw error;
  }
}

/** An order keeps its origin only for as long as it counts against that origin. */
export function forgetOrigins({ transact }: OrdersScope): Promise<void> {
  const before = new Date(Date.now() - DECLINE_WINDOW_MS);
  return transact(({ orders }) => orders.forgetOriginsBefore(before));
}
