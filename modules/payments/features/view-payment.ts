import { type Actor, id, maySeeOrderOf, parseInput } from 'seamline';
import { NO_CURRENCY } from '../domain/payment.ts';
import type { PaymentsScope } from '../scope.ts';
import { readPayments } from '../storage/payment-reads.ts';
import type { PaymentView, RefundView } from '../views.ts';

export async function viewPayment(
  { actor, load }: PaymentsScope,
  orderId: string,
): Promise<PaymentView | null> {
  const payment = await load(readPayments, parseInput(id, orderId));
  if (!payment || payment.currency === NO_CURRENCY) return null;
  return maySeeOrderOf(actor, payment.customerId) ? payment : null;
}

/** The provider's reasons are worded for the merchant, and can tell of its balance. */
export function failureReasonFor(actor: Actor, { failureReason }: RefundView): string | null {
  const isBuyer = actor.kind === 'guest' || actor.kind === 'customer';
  return isBuyer && failureReason !== null ? 'The refund could not be completed.' : failureReason;
}
