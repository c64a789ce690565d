import { type InputOf, money, type OutputOf } from 'seamline';
import { amountOf, BY_CONTRACT } from '../domain/refund.ts';
import type { paymentsContract } from '../index.ts';
import type { PaymentsScope } from '../scope.ts';
import { readRefunds } from '../storage/payment-reads.ts';
import { requireCurrencyOf } from './refund-order.ts';
import { sendRefunds } from './send-refunds.ts';
import { startRefund } from './start-refund.ts';

type RefundCommand = typeof paymentsContract.operations.refund;

/** Another module's refund, as for a return. It gets what is left, and is told how much that was. */
export async function refundUpTo(
  scope: PaymentsScope,
  { orderId, refundKey, amount, to }: InputOf<RefundCommand>,
): Promise<OutputOf<RefundCommand>> {
  const key = BY_CONTRACT + refundKey;

  await scope.transact(async (work) => {
    const payment = await work.payments.lockIfAny(orderId);
    if (payment?.status !== 'CAPTURED' || amount.minorUnits <= 0n) return;
    requireCurrencyOf(payment, amount);

    const earlier = await work.refunds.madeFor(payment, key);
    if (earlier.length === 0) {
      const limits = scope.services.providers.limitsOf(payment);
      await startRefund(work, payment, { key, amount: amount.minorUnits, to }, limits);
    }
  });
  await sendRefunds(scope, orderId);

  const [refunds = []] = await readRefunds(scope.db, [orderId]);
  const given = refunds.filter(
    ({ requestKey, status }) => requestKey === key && status !== 'FAILED',
  );
  return { refunded: money(amountOf(given), amount.currency) };
}
