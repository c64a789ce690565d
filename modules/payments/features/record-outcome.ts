import type { Message } from '#platform/kernel/message.ts';
import { money } from '#platform/kernel/money.ts';
import type { PaymentOutcome } from '../domain/outcomes.ts';
import { isSettled, type Payment, type PaymentRecord } from '../domain/payment.ts';
import { PaymentCaptured, PaymentFailed, PaymentProcessing } from '../index.ts';
import { CheckPayment, FIRST_LOOK_MS } from '../jobs.ts';
import type { PaymentsScope, PaymentsWork } from '../scope.ts';
import { refundEverything } from './start-refund.ts';

/** The saga, webhooks and checks all end here. The first to settle a payment has the effect. */
export function recordOutcome(
  { transact }: PaymentsScope,
  known: PaymentRecord,
  outcome: PaymentOutcome,
): Promise<PaymentRecord> {
  return transact(async (work): Promise<PaymentRecord> => {
    if (outcome.state === 'captured' && (await work.payments.captureIfUndisturbed(known.orderId))) {
      work.events.record(capturedEvent(known));
      return { ...known, status: 'CAPTURED' };
    }

    const payment = await work.payments.lock(known.orderId);
    await applyOutcome(work, payment, outcome);
    return payment;
  });
}

export async function applyOutcome(
  work: PaymentsWork,
  payment: Payment,
  outcome: PaymentOutcome,
): Promise<void> {
  if (isSettled(payment)) return;

  const { id: paymentId, orderId } = payment;
  const isFirstAnswer = payment.status === 'PENDING';
  if (outcome.state === 'processing' && payment.status !== 'PROCESSING') {
    work.events.record(PaymentProcessing.of({ orderId, paymentId }));
  }
  payment.record(outcome);

  if (outcome.state === 'captured') {
    work.events.record(capturedEvent(payment));
    if (payment.cancelRequested) await refundEverything(work, payment);
  } else if (outcome.state === 'failed') {
    work.events.record(PaymentFailed.of({ orderId, paymentId, reason: outcome.reason }));
    await releaseCredit(work, payment);
  } else if (isFirstAnswer) {
    const check = CheckPayment.of({ orderId, waitedMs: FIRST_LOOK_MS });
    work.jobs.schedule(check, { delayMs: FIRST_LOOK_MS });
  }
}

function capturedEvent({ id, orderId, amount, currency }: PaymentRecord): Message {
  return PaymentCaptured.of({ orderId, paymentId: id, amount: money(amount, currency) });
}

async function releaseCredit({ wallets }: PaymentsWork, payment: Payment): Promise<void> {
  const { customerId, currency, fromCredit, orderId } = payment;
  if (customerId === null || fromCredit === 0n) return;

  const wallet = await wallets.lock(customerId, currency);
  wallets.post(wallet, { amount: fromCredit, reason: 'RELEASED', orderId });
}
