import { type AmountLimits, money, type RefundOutcome } from 'seamline';
import { DISPUTED } from '../domain/outcomes.ts';
import type { Payment } from '../domain/payment.ts';
import { CANCELLATION, type Refund, type RefundRequest } from '../domain/refund.ts';
import { PaymentRefunded, RefundFailed } from '../index.ts';
import { FIRST_LOOK_MS, SendRefunds } from '../jobs.ts';
import type { PaymentsWork } from '../scope.ts';

/**
 * Sets a refund aside on a locked payment. Store credit is given at once. The provider's part is
 * left pending for `sendRefunds`, with a job that sees to it if nothing else does.
 */
export async function startRefund(
  work: PaymentsWork,
  payment: Payment,
  request: RefundRequest,
  { step }: AmountLimits,
): Promise<void> {
  const { orderId, customerId, currency } = payment;
  const undisputed = payment.heldByProvider() - payment.withheld();

  for (const refund of payment.refund(request, step)) {
    work.refunds.add(refund);

    if (refund.destination === 'original') {
      if (refund.amount > undisputed) applyRefundOutcome(work, payment, refund, DISPUTED);
      else watchRefunds(work, payment);
    } else if (customerId !== null) {
      const wallet = await work.wallets.lock(customerId, currency);
      work.wallets.post(wallet, { amount: refund.amount, reason: 'REFUNDED', orderId });
      announce(work, payment, refund);
    }
  }
}

/** The refund of a cancelled order. */
export async function refundEverything(
  work: PaymentsWork,
  payment: Payment,
  limits: AmountLimits,
): Promise<void> {
  const request: RefundRequest = { key: CANCELLATION, amount: payment.amount, to: 'original' };
  await startRefund(work, payment, request, limits);
}

export function watchRefunds({ jobs }: PaymentsWork, { orderId }: Payment): void {
  jobs.schedule(SendRefunds.of({ orderId, waitedMs: FIRST_LOOK_MS }), { delayMs: FIRST_LOOK_MS });
}

/** A refund can fail after it succeeded, when the buyer's bank returns it. A failure is final. */
export function applyRefundOutcome(
  work: PaymentsWork,
  payment: Payment,
  refund: Refund,
  outcome: RefundOutcome,
): void {
  if (outcome.state === 'pending') {
    refund.reference = outcome.reference;
  } else if (outcome.state === 'succeeded' && refund.status === 'PENDING') {
    refund.status = 'SUCCEEDED';
    announce(work, payment, refund);
  } else if (outcome.state === 'failed' && refund.status !== 'FAILED') {
    refund.status = 'FAILED';
    refund.failureReason = outcome.reason;
    payment.restore(refund);

    const { orderId, id: paymentId } = payment;
    const amount = money(refund.amount, refund.currency);
    work.events.record(RefundFailed.of({ orderId, paymentId, amount, reason: outcome.reason }));
  }
}

function announce({ events }: PaymentsWork, { id, orderId }: Payment, refund: Refund): void {
  const amount = money(refund.amount, refund.currency);
  events.record(PaymentRefunded.of({ orderId, paymentId: id, amount, to: refund.destination }));
}
