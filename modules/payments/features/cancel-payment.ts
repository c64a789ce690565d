import { STOPPED } from '../domain/outcomes.ts';
import { isSettled, Payment } from '../domain/payment.ts';
import type { PaymentsScope } from '../scope.ts';
import { checkPayment } from './check-payment.ts';
import { applyOutcome } from './record-outcome.ts';
import { sendRefunds } from './send-refunds.ts';
import { refundEverything } from './start-refund.ts';

/**
 * Compensates a charge. One that is under way may have taken the money, so the provider decides: it either
 * stops the payment for good or says that it was captured, and then it is refunded.
 */
export async function cancelPayment(scope: PaymentsScope, orderId: string): Promise<void> {
  const { providers } = scope.services;

  const requested = await scope.transact(async (work) => {
    await work.payments.add(Payment.tombstone(orderId));
    const payment = await work.payments.lock(orderId);
    if (payment.cancelRequested) return payment;

    payment.cancelRequested = true;
    if (payment.status === 'CAPTURED') {
      await refundEverything(work, payment, providers.limitsOf(payment));
    } else if (!isSettled(payment) && !providers.mayHaveCharged(payment)) {
      await applyOutcome(work, payment, STOPPED);
    }
    return payment;
  });

  if (requested.abandoned) return;

  const payment = await checkPayment(scope, requested);
  if (payment.status === 'CAPTURED') await sendRefunds(scope, orderId);
}
