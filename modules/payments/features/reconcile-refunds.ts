import type { PaymentRecord } from '../domain/payment.ts';
import type { ProviderRefund } from '../providers/provider.ts';
import type { PaymentsScope } from '../scope.ts';
import { providerOf } from '../services.ts';
import { readRefunds } from '../storage/payment-reads.ts';
import { recordRefundOutcome } from './send-refunds.ts';
import { refundedEvent } from './start-refund.ts';

/** Takes in what only the provider knows: a refund that failed late, or one made in its dashboard. */
export async function reconcileRefunds(
  scope: PaymentsScope,
  payment: PaymentRecord,
): Promise<void> {
  const { provider, charge } = providerOf(scope.services, payment);
  const theirs = (await provider.refundsOf?.(charge)) ?? [];
  const [ours = []] = await readRefunds(scope.db, [payment.orderId]);

  const strangers = [];
  for (const refund of theirs) {
    const known = ours.find(
      ({ id, requestKey }) => id === refund.refundId || requestKey === keyOf(refund),
    );
    if (known) await recordRefundOutcome(scope, known, refund.outcome);
    else if (refund.outcome.state === 'accepted') strangers.push(refund);
  }

  // These come last, since a failure above may have freed the amount that one of them took.
  for (const refund of strangers) await enterRefund(scope, payment.orderId, refund);
}

async function enterRefund(
  { transact, log }: PaymentsScope,
  orderId: string,
  made: ProviderRefund,
): Promise<void> {
  await transact(async ({ payments, refunds, events }) => {
    const payment = await payments.lock(orderId);
    const request = { key: keyOf(made), amount: made.amount.minorUnits, to: 'original' } as const;
    if ((await refunds.madeFor(payment, request.key)).length > 0) return;

    if (request.amount > payment.refundableByProvider()) {
      log.error({ orderId, reference: made.reference }, 'The provider refunded more than was owed');
      return;
    }

    for (const refund of payment.refund(request)) {
      refund.status = 'SUCCEEDED';
      refunds.add(refund);
      events.record(refundedEvent(payment, refund));
    }
  });
}

function keyOf({ reference }: ProviderRefund): string {
  return `provider:${reference}`;
}
