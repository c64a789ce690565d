import { formatMoney, type ProviderRefund } from 'seamline';
import type { PaymentRecord } from '../domain/payment.ts';
import type { PaymentsScope } from '../scope.ts';
import { readRefunds } from '../storage/payment-reads.ts';
import { recordRefundOutcome } from './send-refunds.ts';
import { noteLastingError, stall } from './stalls.ts';
import { applyRefundOutcome, watchRefunds } from './start-refund.ts';

/** Takes in what only the provider knows: a refund that ended late, or one made in its dashboard. */
export async function reconcileRefunds(
  scope: PaymentsScope,
  payment: PaymentRecord,
): Promise<void> {
  const { provider, charge } = scope.services.providers.of(payment);
  const theirs = await provider
    .refundsOf?.(charge)
    .catch(async (error: unknown) => void (await noteLastingError(scope, payment.orderId, error)));
  const [ours = []] = await readRefunds(scope.db, [payment.orderId]);

  const strangers = [];
  for (const refund of theirs ?? []) {
    const known = ours.find(
      ({ id, requestKey }) => id === refund.refundId || requestKey === keyOf(refund),
    );
    if (known) await recordRefundOutcome(scope, known, refund.outcome);
    else if (refund.outcome.state !== 'failed') strangers.push(refund);
  }

  // These come last, since a failure above may have freed the amount that one of them took.
  for (const refund of strangers) await enterRefund(scope, payment.orderId, refund);
}

async function enterRefund(
  { transact }: PaymentsScope,
  orderId: string,
  made: ProviderRefund,
): Promise<void> {
  await transact(async (work) => {
    const payment = await work.payments.lock(orderId);
    const request = { key: keyOf(made), amount: made.amount.minorUnits, to: 'original' } as const;
    if ((await work.refunds.madeFor(payment, request.key)).length > 0) return;

    if (request.amount > payment.refundableByProvider()) {
      const amount = formatMoney(made.amount);
      stall(work, payment, `The provider refunded ${amount}, which is more than was owed.`);
      return;
    }

    for (const refund of payment.refund(request)) {
      work.refunds.add(refund);
      applyRefundOutcome(work, payment, refund, made.outcome);
      if (refund.status === 'PENDING') watchRefunds(work, payment);
    }
  });
}

function keyOf({ reference }: ProviderRefund): string {
  return `provider:${reference}`;
}
