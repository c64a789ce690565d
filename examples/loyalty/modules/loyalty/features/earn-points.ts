import { decimalsOf } from 'seamline';
import type { LoyaltyScope } from '../scope.ts';

const MOST_FOR_ONE_ORDER = 100_000;

/** A point for each whole unit of money that a customer has paid for goods. */
export async function earnPoints(
  { contracts, transact }: LoyaltyScope,
  orderId: string,
): Promise<void> {
  const [order] = await contracts.orders.orders([orderId]);
  if (!order?.customerId) return;

  // An order can leave after its buyer has deleted their account.
  const [account] = await contracts.identity.accounts([order.customerId]);
  if (!account) return;

  const { subtotal, discount } = order;
  const units =
    Number(subtotal.minorUnits - discount.minorUnits) / 10 ** decimalsOf(subtotal.currency);
  const points = Math.min(Math.floor(units), MOST_FOR_ONE_ORDER);

  await transact((ledger) =>
    ledger.add({ accountId: account.id, orderId, reason: 'earned', points }),
  );
}
