import type { AmountLimits, Checkout, InputOf, OutputOf } from 'seamline';
import { creditToSpend } from '../domain/limits.ts';
import { CAPTURED, failure, type Prepared } from '../domain/outcomes.ts';
import {
  isOnItsWay,
  isSettled,
  NO_PROVIDER,
  Payment,
  type PaymentRecord,
  providerShareOf,
} from '../domain/payment.ts';
import type { paymentsContract } from '../index.ts';
import type { PaymentsScope, PaymentsWork } from '../scope.ts';
import { readPayment } from '../storage/payment-reads.ts';
import { addPayment } from '../storage/payments.ts';
import { checkPayment } from './check-payment.ts';
import { applyOutcome, recordLastingError, recordOutcome } from './record-outcome.ts';

type ChargeCommand = typeof paymentsContract.operations.charge;

const NOT_ACCEPTED = failure('The store does not accept this means of payment.');

/** Stores the payment before the provider hears of it, so that no crash can hide a charge. */
export async function chargeOrder(
  scope: PaymentsScope,
  order: InputOf<ChargeCommand>,
): Promise<OutputOf<ChargeCommand>> {
  const opened = await openPayment(scope, order);
  const { paymentToken: token, returnUrl, atOnce } = order;
  const checkout = { token, returnUrl, atOnce, order: order.order };
  const payment = await advance(scope, opened, checkout);
  const { status, cancelRequested, declineReason } = payment;

  if (cancelRequested) return { outcome: 'cancelled' };
  if (status === 'CAPTURED') return { outcome: 'captured' };
  if (declineReason !== null) return { outcome: 'declined', reason: declineReason };
  return { outcome: 'requires_action', ...(isOnItsWay(payment) && { processing: true }) };
}

async function openPayment(
  { db, transact, services }: PaymentsScope,
  order: InputOf<ChargeCommand>,
): Promise<PaymentRecord> {
  const payment = new Payment(order, services.providers.chooseFor(order.paymentToken));
  const { customerId, useStoreCredit } = order;

  if (useStoreCredit && customerId !== null) {
    const limits = services.providers.limitsOf(payment);
    return transact((work) => openWithCredit(work, payment, customerId, limits));
  }
  return (await addPayment(db, payment)) ? payment : readPayment(db, order.orderId);
}

async function openWithCredit(
  { payments, wallets }: PaymentsWork,
  draft: Payment,
  customerId: string,
  limits: AmountLimits,
): Promise<Payment> {
  const isNew = await payments.add(draft);
  const payment = await payments.lock(draft.orderId);
  if (!isNew) return payment;

  const { orderId, amount, currency } = payment;
  const wallet = await wallets.lock(customerId, currency);
  payment.fromCredit = creditToSpend(amount, wallet.balance, limits);

  if (payment.fromCredit > 0n) {
    wallets.post(wallet, { amount: -payment.fromCredit, reason: 'SPENT', orderId });
  }
  return payment;
}

/** Takes the payment as far as it can go without the buyer. */
async function advance(
  scope: PaymentsScope,
  payment: PaymentRecord,
  checkout: Checkout,
): Promise<PaymentRecord> {
  if (isSettled(payment) || payment.cancelRequested) return payment;
  if (payment.status !== 'PENDING') return checkPayment(scope, payment);
  if (providerShareOf(payment).minorUnits === 0n) return recordOutcome(scope, payment, CAPTURED);
  if (payment.provider === NO_PROVIDER) return recordOutcome(scope, payment, NOT_ACCEPTED);

  const { step } = scope.services.providers.limitsOf(payment);
  if (oddPartOf(payment, step) > 0n) {
    return advance(scope, await waiveOddPart(scope, payment, step), checkout);
  }

  const { provider, charge } = scope.services.providers.of(payment);
  try {
    if (!provider.prepare || payment.reference !== null) {
      return await recordOutcome(scope, payment, await provider.confirm(charge, checkout));
    }

    const prepared = await provider.prepare(charge, checkout);
    return await advance(scope, await recordPrepared(scope, payment, prepared), checkout);
  } catch (error) {
    return recordLastingError(scope, payment, error, { canWait: false });
  }
}

function recordPrepared(
  { transact }: PaymentsScope,
  { orderId }: PaymentRecord,
  prepared: Prepared,
): Promise<Payment> {
  return transact(async (work) => {
    const payment = await work.payments.lock(orderId);
    // A name stored after `cancel` looked for one would let money move that nobody stops.
    if (payment.reference !== null || payment.cancelRequested) return payment;

    if (prepared.state === 'prepared') payment.reference = prepared.reference;
    else await applyOutcome(work, payment, prepared);
    return payment;
  });
}

/** What the provider could not take of a total that was not rounded for it: 0.004 of 5.124 KWD. */
function oddPartOf(payment: PaymentRecord, step: bigint): bigint {
  if (payment.reference !== null) return 0n;
  return providerShareOf(payment).minorUnits % step;
}

function waiveOddPart(
  { transact }: PaymentsScope,
  { orderId }: PaymentRecord,
  step: bigint,
): Promise<Payment> {
  return transact(async ({ payments }) => {
    const payment = await payments.lock(orderId);
    payment.waived += oddPartOf(payment, step);
    return payment;
  });
}
