import { money, type OutputOf, Refusal } from 'seamline';
import type {
  AdjustedPrice,
  CartToAdjust,
  CartToCheck,
  checkoutCheck,
  OrderForStep,
} from 'seamline/modules/orders';
import type { LoyaltyScope } from '../scope.ts';
import { type Ledger, readBalances } from '../storage/ledger.ts';

const COST = 100;

const TOO_FEW_POINTS = {
  code: 'TOO_FEW_POINTS',
  message: `The discount takes ${COST} points. Sign in to an account that has them.`,
};

export function discountForPoints({ customFields, lines }: CartToAdjust): AdjustedPrice[] {
  if (!customFields.usePoints) return [];

  return lines.map(({ variantId, unitPrice: { minorUnits, currency } }) => ({
    variantId,
    unitPrice: money(minorUnits - minorUnits / 10n, currency),
    label: 'Loyalty points',
  }));
}

/** Tells the buyer at once. Two checkouts can both pass, so only the saga step takes the points. */
export function checkPoints(
  { load }: LoyaltyScope,
  carts: readonly CartToCheck[],
): Promise<OutputOf<typeof checkoutCheck.operations.check>> {
  return Promise.all(
    carts.map(async ({ customerId, customFields }) => {
      if (!customFields.usePoints) return null;
      return customerId && (await load(readBalances, customerId)) >= COST ? null : TOO_FEW_POINTS;
    }),
  );
}

/** The platform runs it once for an order, and never after its compensation. */
export async function spendPoints(ledger: Ledger, order: OrderForStep): Promise<void> {
  const { id: orderId, customerId: accountId, customFields } = order;
  if (!customFields.usePoints) return;

  if (!accountId || (await ledger.lockBalance(accountId)) < COST) {
    throw new Refusal(TOO_FEW_POINTS.code, TOO_FEW_POINTS.message);
  }
  await ledger.add({ accountId, orderId, reason: 'spent', points: -COST });
}

/** It goes by what was taken, since staff may have edited the order's fields since. */
export async function returnPoints(ledger: Ledger, { id: orderId }: OrderForStep): Promise<void> {
  const spent = await ledger.find(orderId, 'spent');
  if (!spent) return;

  await ledger.add({
    accountId: spent.accountId,
    orderId,
    reason: 'returned',
    points: -spent.points,
  });
}
