import {
  type AmountLimits,
  formatMoney,
  id,
  invalidInput,
  type Money,
  money,
  newRefusal,
  Unavailable,
} from 'seamline';
import { z } from 'zod';
import { DISPUTED } from '../domain/outcomes.ts';
import type { Payment } from '../domain/payment.ts';
import { amountOf, type RefundRequest } from '../domain/refund.ts';
import type { PaymentsErrorCode } from '../index.ts';
import type { PaymentsScope } from '../scope.ts';
import { readPayment, readRefunds } from '../storage/payment-reads.ts';
import type { PaymentView } from '../views.ts';
import { keyReused, moneyRequest } from './requests.ts';
import { sendRefunds } from './send-refunds.ts';
import { startRefund } from './start-refund.ts';

const refusal = newRefusal<PaymentsErrorCode>;

export const refundOrderInput = z.object({
  ...moneyRequest,
  orderId: id,
  toStoreCredit: z.boolean().nullish(),
});

/** Gives back exactly `amount`, or refuses. The refund is pending until the provider says otherwise. */
export async function refundOrder(
  scope: PaymentsScope,
  { orderId, amount, idempotencyKey, toStoreCredit }: z.output<typeof refundOrderInput>,
): Promise<PaymentView> {
  const request: RefundRequest = {
    key: `staff:${idempotencyKey}`,
    amount: amount.minorUnits,
    to: toStoreCredit ? 'store_credit' : 'original',
  };

  await scope.transact(async (work) => {
    const payment = await work.payments.lockIfAny(orderId);
    if (payment?.status !== 'CAPTURED') {
      throw refusal('PAYMENT_NOT_CAPTURED', 'No money was taken for an order with this id.', [
        'orderId',
      ]);
    }
    requireCurrencyOf(payment, amount);

    const earlier = await work.refunds.madeFor(payment, request.key);
    if (earlier.length === 0) {
      const limits = scope.services.providers.limitsOf(payment);
      requireRefundable(payment, request, limits);
      await startRefund(work, payment, request, limits);
    } else if (amountOf(earlier) !== request.amount || earlier[0]?.requestedTo !== request.to) {
      throw keyReused();
    }
  });

  try {
    await sendRefunds(scope, orderId);
  } catch (err) {
    if (!(err instanceof Unavailable)) throw err;
    scope.log.warn({ err, orderId }, 'A refund will be sent later');
  }

  await requireNoFailure(scope, orderId, request);
  return readPayment(scope.db, orderId);
}

export function requireCurrencyOf({ currency }: Payment, amount: Money): void {
  if (amount.currency === currency) return;
  throw invalidInput(['amount', 'currency'], `expected ${currency}, in which the order was paid`);
}

function requireRefundable(payment: Payment, request: RefundRequest, { step }: AmountLimits): void {
  const { amount, to } = request;
  const refundable = payment.refundable();
  const written = (minorUnits: bigint): string => formatMoney(money(minorUnits, payment.currency));

  if (amount > refundable) {
    const left = written(refundable);
    throw refusal('REFUND_EXCEEDS_PAYMENT', `Only ${left} is left to refund.`, ['amount']);
  }
  if (to === 'store_credit' && !payment.hasWallet()) {
    throw refusal('NO_ACCOUNT', 'The buyer has no account to hold store credit.', [
      'toStoreCredit',
    ]);
  }

  const { byProvider, toCredit } = payment.split(request, step);
  const withheld = payment.withheld();

  if (byProvider > payment.heldByProvider() - withheld || amount > refundable - withheld) {
    const message = `The buyer's bank has taken back ${written(withheld)} in a dispute, and that cannot be refunded.`;
    throw refusal('PAYMENT_DISPUTED', message, ['orderId']);
  }
  if (byProvider + toCredit !== amount) {
    const problem = `the provider refunds only multiples of ${written(step)}`;
    throw invalidInput(['amount', 'amount'], problem);
  }
}

async function requireNoFailure(
  { db }: PaymentsScope,
  orderId: string,
  { key }: RefundRequest,
): Promise<void> {
  const [refunds = []] = await readRefunds(db, [orderId]);
  const failed = refunds.find(
    ({ requestKey, status }) => requestKey === key && status === 'FAILED',
  );
  if (!failed) return;

  if (failed.failureReason === DISPUTED.reason) {
    throw refusal('PAYMENT_DISPUTED', DISPUTED.reason, ['orderId']);
  }

  const amount = formatMoney(money(failed.amount, failed.currency));
  throw refusal('REFUND_FAILED', `The provider did not refund ${amount}: ${failed.failureReason}`);
}
