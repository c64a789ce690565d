import { type Message, money, type PaymentOutcome } from 'seamline';
import { NOT_PROCESSED } from '../domain/outcomes.ts';
import {
  dueOf,
  isOnItsWay,
  isSettled,
  type Payment,
  type PaymentRecord,
} from '../domain/payment.ts';
import { PaymentCaptured, PaymentFailed, PaymentProcessing } from '../index.ts';
import { CheckPayment, FIRST_LOOK_MS } from '../jobs.ts';
import type { PaymentsScope, PaymentsWork } from '../scope.ts';
import { noteLastingError } from './stalls.ts';
import { refundEverything } from './start-refund.ts';

/** The saga, webhooks and checks all end here. The first to settle a payment has the effect. */
export function recordOutcome(
  { transact, services }: PaymentsScope,
  known: PaymentRecord,
  outcome: PaymentOutcome,
): Promise<PaymentRecord> {
  return transact(async (work): Promise<PaymentRecord> => {
    if (outcome.state === 'captured' && (await work.payments.captureIfUndisturbed(known.orderId))) {
      work.events.record(capturedEvent(known));
      return { ...known, status: 'CAPTURED' };
    }

    const payment = await work.payments.lock(known.orderId);
    if (isSettled(payment)) return payment;

    await applyOutcome(work, payment, outcome);
    if (outcome.state === 'captured' && payment.cancelRequested) {
      await refundEverything(work, payment, services.providers.limitsOf(payment));
    }
    return payment;
  });
}

/**
 * Stalls a payment, and gives it up unless it can wait for a better answer, so that its order ends.
 * The provider has not said that it failed, so the store goes on trying to stop it.
 */
export function recordLastingError(
  scope: PaymentsScope,
  { orderId }: PaymentRecord,
  error: unknown,
  { canWait }: { canWait: boolean },
): Promise<PaymentRecord> {
  return noteLastingError(scope, orderId, error, async (work, payment, { kind }) => {
    if (isSettled(payment)) return false;
    if (canWait && kind !== 'missing') return true;

    const isWatched = payment.status !== 'PENDING';
    await applyOutcome(work, payment, NOT_PROCESSED);
    payment.abandoned = scope.services.providers.mayHaveCharged(payment);
    if (payment.abandoned && !isWatched) startWatching(work, payment);
    return true;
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
  const wasOnItsWay = isOnItsWay(payment);
  payment.record(outcome);

  if (outcome.state === 'captured') {
    work.events.record(capturedEvent(payment));
  } else if (outcome.state === 'failed') {
    work.events.record(PaymentFailed.of({ orderId, paymentId, reason: outcome.reason }));
    await releaseCredit(work, payment);
  } else {
    if (isOnItsWay(payment) && !wasOnItsWay) {
      work.events.record(PaymentProcessing.of({ orderId, paymentId }));
    }
    if (isFirstAnswer) startWatching(work, payment);
  }
}

function startWatching({ jobs }: PaymentsWork, { orderId }: Payment): void {
  jobs.schedule(CheckPayment.of({ orderId, waitedMs: FIRST_LOOK_MS }), { delayMs: FIRST_LOOK_MS });
}

function capturedEvent(payment: PaymentRecord): Message {
  const { id, orderId, currency } = payment;
  return PaymentCaptured.of({ orderId, paymentId: id, amount: money(dueOf(payment), currency) });
}

async function releaseCredit({ wallets }: PaymentsWork, payment: Payment): Promise<void> {
  const { customerId, currency, fromCredit, orderId } = payment;
  if (customerId === null || fromCredit === 0n) return;

  const wallet = await wallets.lock(customerId, currency);
  wallets.post(wallet, { amount: fromCredit, reason: 'RELEASED', orderId });
}
