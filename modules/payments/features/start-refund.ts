import type { Message } from '#platform/kernel/message.ts';
import { money } from '#platform/kernel/money.ts';
import type { Payment } from '../domain/payment.ts';
import type { Refund, RefundRequest } from '../domain/refund.ts';
import { PaymentRefunded } from '../index.ts';
import { FIRST_LOOK_MS, SendRefunds } from '../jobs.ts';
import type { PaymentsWork } from '../scope.ts';

/**
 * Sets a refund aside on a locked payment. Store credit is given at once. The provider's part is
 * left pending for `sendRefunds`, with a job that sees to it if nothing else does.
 */
export async function startRefund(
  { refunds, wallets, events, jobs }: PaymentsWork,
  payment: Payment,
  request: RefundRequest,
): Promise<Refund[]> {
  const { orderId, customerId, currency } = payment;
  const parts = payment.refund(request);

  for (const refund of parts) {
    refunds.add(refund);

    if (refund.destination === 'original') {
      jobs.schedule(SendRefunds.of({ orderId }), { delayMs: FIRST_LOOK_MS });
    } else if (customerId !== null) {
      const wallet = await wallets.lock(customerId, currency);
      wallets.post(wallet, { amount: refund.amount, reason: 'REFUNDED', orderId });
      events.record(refundedEvent(payment, refund));
    }
  }
  return parts;
}

/** The refund of a cancelled order. */
export async function refundEverything(work: PaymentsWork, payment: Payment): Promise<void> {
  await startRefund(work, payment, { key: 'cancellation', amount: payment.amount, to: 'original' });
}

export function refundedEvent({ id, orderId, currency }: Payment, refund: Refund): Message {
  const amount = money(refund.amount, currency);
  return PaymentRefunded.of({ orderId, paymentId: id, amount, to: refund.destination });
}
