import { maySeeOrderOf } from '#platform/kernel/actor.ts';
import { id, parseInput } from '#platform/kernel/input.ts';
import { NO_CURRENCY } from '../domain/payment.ts';
import type { PaymentsScope } from '../scope.ts';
import { readPayments } from '../storage/payment-reads.ts';
import type { PaymentView } from '../views.ts';

export async function viewPayment(
  { actor, load }: PaymentsScope,
  orderId: string,
): Promise<PaymentView | null> {
  const payment = await load(readPayments, parseInput(id, orderId));
  if (!payment || payment.currency === NO_CURRENCY) return null;
  return maySeeOrderOf(actor, payment.customerId) ? payment : null;
}
