import { money } from '#platform/kernel/money.ts';
import type { RefundOutcome } from '../domain/outcomes.ts';
import type { Refund } from '../domain/refund.ts';
import { RefundFailed } from '../index.ts';
import type { PaymentsScope } from '../scope.ts';
import { providerOf } from '../services.ts';
import { readPayment, readRefunds } from '../storage/payment-reads.ts';
import { refundedEvent } from './start-refund.ts';

/** Asks the provider for each of an order's pending refunds. It is safe to run twice at once. */
export async function sendRefunds(scope: PaymentsScope, orderId: string): Promise<void> {
  const [refunds = []] = await readRefunds(scope.db, [orderId]);
  const pending = refunds.filter(({ status }) => status === 'PENDING');
  if (pending.length === 0) return;

  const { provider, charge } = providerOf(scope.services, await readPayment(scope.db, orderId));
  for (const refund of pending) {
    const amount = money(refund.amount, refund.currency);
    const outcome = await provider.refund(charge, { id: refund.id, amount });
    await recordRefundOutcome(scope, refund, outcome);
  }
}

/** A refund can fail after it was accepted, when the buyer's bank returns it. A failure is final. */
export async function recordRefundOutcome(
  { transact, log }: PaymentsScope,
  { id, orderId }: Pick<Refund, 'id' | 'orderId'>,
  outcome: RefundOutcome,
): Promise<void> {
  await transact(async ({ payments, refunds, events }) => {
    const payment = await payments.lock(orderId);
    const refund = await refunds.get(payment, id);

    if (outcome.state === 'accepted' && refund.status === 'PENDING') {
      refund.status = 'SUCCEEDED';
      events.record(refundedEvent(payment, refund));
    } else if (outcome.state === 'failed' && refund.status !== 'FAILED') {
      refund.status = 'FAILED';
      refund.failureReason = outcome.reason;
      payment.restore(refund);

      const amount = money(refund.amount, refund.currency);
      events.record(
        RefundFailed.of({ orderId, paymentId: payment.id, amount, reason: outcome.reason }),
      );
      log.error({ orderId, refundId: id, reason: outcome.reason }, 'A refund failed');
    }
  });
}
