import type { DataOf } from '#platform/kernel/message.ts';
import { isSettled, type PaymentRecord } from '../domain/payment.ts';
import { CheckPayment } from '../jobs.ts';
import type { PaymentsScope } from '../scope.ts';
import { providerOf } from '../services.ts';
import { readPayment } from '../storage/payment-reads.ts';
import { recordOutcome } from './record-outcome.ts';

const LONGEST_PAUSE_MS = 10 * 60_000;

/** Asks the provider how a payment stands, and stops one that should no longer succeed. */
export async function checkPayment(
  scope: PaymentsScope,
  payment: PaymentRecord,
): Promise<PaymentRecord> {
  if (isSettled(payment)) return payment;

  const { provider, charge } = providerOf(scope.services, payment);
  if (payment.cancelRequested) return recordOutcome(scope, payment, await provider.cancel(charge));

  // While `charge` is at work, a payment passes through states that only `charge` can make sense of.
  const outcome = await provider.check(charge);
  const isNews = payment.status !== 'PENDING' || outcome.state === 'captured';
  return isNews ? recordOutcome(scope, payment, outcome) : payment;
}

/** Checks a waiting payment until it settles, less often the longer it has waited. */
export async function watchPayment(
  scope: PaymentsScope,
  { orderId, waitedMs }: DataOf<typeof CheckPayment>,
): Promise<void> {
  const payment = await checkPayment(scope, await readPayment(scope.db, orderId));
  if (isSettled(payment)) return;

  const delayMs = Math.min(Math.ceil(waitedMs / 2), LONGEST_PAUSE_MS);
  await scope.transact(({ jobs }) =>
    jobs.schedule(CheckPayment.of({ orderId, waitedMs: waitedMs + delayMs }), { delayMs }),
  );
}
