import type { DataOf, PaymentOutcome } from 'seamline';
import { failure, isSlow, NOT_PROCESSED } from '../domain/outcomes.ts';
import { isOnItsWay, isSettled, type PaymentRecord } from '../domain/payment.ts';
import { CheckPayment, pauseAfter, ABANDONED_WATCH_MS } from '../jobs.ts';
import type { PaymentsScope } from '../scope.ts';
import { readPayment } from '../storage/payment-reads.ts';
import { recordLastingError, recordOutcome } from './record-outcome.ts';
import { noteLastingError, stall } from './stalls.ts';

/** Asks the provider how a payment stands, and stops one that should no longer succeed. */
export async function checkPayment(
  scope: PaymentsScope,
  payment: PaymentRecord,
): Promise<PaymentRecord> {
  if (payment.abandoned) return closeAbandoned(scope, payment);
  if (isSettled(payment)) return payment;
  if (payment.cancelRequested) return stopPayment(scope, payment);

  const { provider, charge } = scope.services.providers.of(payment);
  let outcome: PaymentOutcome;
  try {
    outcome = await provider.check(charge);
  } catch (error) {
    return recordLastingError(scope, payment, error, { canWait: true });
  }

  // The buyer is long gone when a debit bounces or a voucher runs out, so nobody would try again.
  if (isOnItsWay(payment) && outcome.state === 'requires_action' && !isSlow(outcome)) {
    return stopPayment(scope, payment, outcome.lastDecline ?? NOT_PROCESSED.reason);
  }

  // While `charge` is at work, a payment passes through states that only `charge` can make sense of.
  const isNews = payment.status !== 'PENDING' || outcome.state === 'captured';
  return isNews ? recordOutcome(scope, payment, outcome) : payment;
}

async function stopPayment(
  scope: PaymentsScope,
  payment: PaymentRecord,
  reason?: string,
): Promise<PaymentRecord> {
  const { provider, charge } = scope.services.providers.of(payment);
  try {
    const outcome = await provider.cancel(charge);
    const isExplained = outcome.state === 'failed' && reason !== undefined;
    return await recordOutcome(scope, payment, isExplained ? failure(reason) : outcome);
  } catch (error) {
    return recordLastingError(scope, payment, error, { canWait: false });
  }
}

/**
 * The store gave this payment up without the provider's word, so money may yet have moved. It is
 * stopped if it still can be, and otherwise refunded, under the payment's own id.
 */
async function closeAbandoned(
  scope: PaymentsScope,
  payment: PaymentRecord,
): Promise<PaymentRecord> {
  const { provider, charge } = scope.services.providers.of(payment);
  try {
    const stopped = await provider.cancel(charge);
    if (stopped.state !== 'captured' && stopped.state !== 'failed') return payment;

    const refund =
      stopped.state === 'captured'
        ? await provider.refund(charge, { id: payment.id, reference: null, amount: charge.amount })
        : null;
    if (refund?.state === 'pending') return payment;

    return await scope.transact(async (work) => {
      const current = await work.payments.lock(payment.orderId);
      current.abandoned = false;
      if (refund?.state === 'failed') {
        stall(work, current, `The buyer paid after the order failed. ${refund.reason}`);
      }
      return current;
    });
  } catch (error) {
    return noteLastingError(scope, payment.orderId, error);
  }
}

/** Checks a waiting payment until it settles, less often the longer it has waited. */
export async function watchPayment(
  scope: PaymentsScope,
  { orderId, waitedMs }: DataOf<typeof CheckPayment>,
): Promise<void> {
  const payment = await checkPayment(scope, await readPayment(scope.db, orderId));
  if (isSettled(payment) && !(payment.abandoned && waitedMs < ABANDONED_WATCH_MS)) return;

  const delayMs = pauseAfter(waitedMs);
  await scope.transact(({ jobs }) =>
    jobs.schedule(CheckPayment.of({ orderId, waitedMs: waitedMs + delayMs }), { delayMs }),
  );
}
