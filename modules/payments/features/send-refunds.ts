import { type DataOf, money, type RefundOutcome } from 'seamline';
import { DISPUTED, failure } from '../domain/outcomes.ts';
import type { PaymentRecord } from '../domain/payment.ts';
import type { Refund } from '../domain/refund.ts';
import { FIRST_LOOK_MS, pauseAfter, SendRefunds } from '../jobs.ts';
import type { PaymentsScope } from '../scope.ts';
import { readPayment, readRefunds } from '../storage/payment-reads.ts';
import { reconcileDisputes } from './reconcile-disputes.ts';
import { noteLastingError } from './stalls.ts';
import { applyRefundOutcome } from './start-refund.ts';

/** Asks the provider for each of an order's pending refunds. It is safe to run twice at once. */
export async function sendRefunds(scope: PaymentsScope, orderId: string): Promise<void> {
  const pending = await pendingRefunds(scope, orderId);
  if (pending.length === 0) return;

  const payment = await readPayment(scope.db, orderId);
  for (const refund of pending) await sendRefund(scope, payment, refund);
}

/** Asks until no refund of an order is pending, less often the longer it has waited. */
export async function followRefunds(
  scope: PaymentsScope,
  { orderId, waitedMs = FIRST_LOOK_MS }: DataOf<typeof SendRefunds>,
): Promise<void> {
  await sendRefunds(scope, orderId);
  if ((await pendingRefunds(scope, orderId)).length === 0) return;

  const delayMs = pauseAfter(waitedMs);
  await scope.transact(({ jobs }) =>
    jobs.schedule(SendRefunds.of({ orderId, waitedMs: waitedMs + delayMs }), { delayMs }),
  );
}

async function pendingRefunds({ db }: PaymentsScope, orderId: string): Promise<Refund[]> {
  const [refunds = []] = await readRefunds(db, [orderId]);
  return refunds.filter(({ status }) => status === 'PENDING');
}

async function sendRefund(
  scope: PaymentsScope,
  payment: PaymentRecord,
  refund: Refund,
): Promise<void> {
  const { provider, charge } = scope.services.providers.of(payment);
  const { id, orderId, reference } = refund;
  const amount = money(refund.amount, refund.currency);

  try {
    const outcome = await provider.refund(charge, { id, reference, amount });
    const isDisputed = outcome.state === 'failed' && outcome.disputed;
    await recordRefundOutcome(scope, refund, isDisputed ? DISPUTED : outcome);
    if (isDisputed) await reconcileDisputes(scope, payment);
  } catch (error) {
    await noteLastingError(scope, orderId, error, async (work, locked, { kind, message }) => {
      const current = await work.refunds.get(locked, id);
      if (current.status !== 'PENDING') return false;

      // A refund that the provider has, or may have, stays pending, so that it is not given twice.
      const mayExist = kind === 'broken' || current.reference !== null;
      if (!mayExist) applyRefundOutcome(work, locked, current, failure(message));
      return true;
    });
  }
}

export async function recordRefundOutcome(
  { transact, log }: PaymentsScope,
  { id, orderId, status }: Refund,
  outcome: RefundOutcome,
): Promise<void> {
  await transact(async (work) => {
    const payment = await work.payments.lock(orderId);
    const refund = await work.refunds.get(payment, id);
    const wasPending = refund.status === 'PENDING';
    applyRefundOutcome(work, payment, refund, outcome);

    const hasEnded = wasPending && outcome.state === 'succeeded';
    if (hasEnded && payment.providerError !== null && (await work.refunds.areDone(payment))) {
      payment.recover();
    }
  });

  if (outcome.state === 'failed' && status !== 'FAILED') {
    log.error({ orderId, refundId: id, reason: outcome.reason }, 'A refund failed');
  }
}
