import type { Allowances, Refusal } from 'seamline';
import { DECLINE_WINDOW_MS, DECLINES, UNPAID_UNITS } from '../allowances.ts';
import type { NewOrder } from '../domain/order.ts';
import type { OrdersScope } from '../scope.ts';
import type { Orders } from '../storage/orders.ts';

export interface Verdict {
  /** If the origin's payments under way were all declined, this checkout would be refused. */
  readonly isEarly: boolean;
  /** The refusal that is due if its payment has to wait. One that succeeds at once holds nothing. */
  readonly ifUnpaid?: Refusal;
}

/** Holds a checkout to the limits that are counted in its origin's orders. Too many declines refuse it. */
export async function weighCheckout(
  orders: Orders,
  allowances: Allowances,
  { lines, placedAt }: NewOrder,
): Promise<Verdict> {
  if (allowances.origin === null) return { isEarly: false };

  const since = new Date(placedAt.getTime() - DECLINE_WINDOW_MS);
  const usage = await orders.lockUsageOf(allowances.origin, since);

  const declined = allowances.refusalPast(DECLINES, usage.declines + 1, {
    field: ['paymentToken'],
    retryAt: new Date((usage.firstDeclineAt ?? placedAt).getTime() + DECLINE_WINDOW_MS),
  });
  if (declined) throw declined;

  const units = lines.reduce((total, { quantity }) => total + quantity, usage.unpaidUnits);
  return {
    isEarly: allowances.refusalPast(DECLINES, usage.declines + usage.undecided + 1) !== undefined,
    ifUnpaid: allowances.refusalPast(UNPAID_UNITS, units, { field: ['cartId'] }),
  };
}

/** An order keeps its origin only for as long as it counts against that origin. */
export function forgetOrigins({ transact }: OrdersScope): Promise<void> {
  const before = new Date(Date.now() - DECLINE_WINDOW_MS);
  return transact(({ orders }) => orders.forgetOriginsBefore(before));
}
