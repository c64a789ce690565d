import type { InputOf, OutputOf } from '#platform/kernel/contract.ts';
import { CAPTURED } from '../domain/outcomes.ts';
import { isSettled, Payment, type PaymentRecord, providerShareOf } from '../domain/payment.ts';
import type { paymentsContract } from '../index.ts';
import type { PaymentsScope, PaymentsWork } from '../scope.ts';
import { providerOf } from '../services.ts';
import { readPayment } from '../storage/payment-reads.ts';
import { addPayment } from '../storage/payments.ts';
import { checkPayment } from './check-payment.ts';
import { applyOutcome, recordOutcome } from './record-outcome.ts';

type ChargeCommand = typeof paymentsContract.operations.charge;

/** Stores the payment before the provider hears of it, so that no crash can hide a charge. */
export async function chargeOrder(
  scope: PaymentsScope,
  order: InputOf<ChargeCommand>,
): Promise<OutputOf<ChargeCommand>> {
  const opened = await openPayment(scope, order);
  const { status, cancelRequested, declineReason } = await advance(
    scope,
    opened,
    order.paymentToken,
  );

  if (cancelRequested) return { outcome: 'cancelled' };
  if (status === 'CAPTURED') return { outcome: 'captured' };
  if (declineReason !== null) return { outcome: 'declined', reason: declineReason };
  return { outcome: 'requires_action', ...(status === 'PROCESSING' && { processing: true }) };
}

async function openPayment(
  { db, transact, services }: PaymentsScope,
  order: InputOf<ChargeCommand>,
): Promise<PaymentRecord> {
  const payment = new Payment(order, services.provider);
  const { customerId, useStoreCredit } = order;

  if (useStoreCredit && customerId !== null) {
    return transact((work) => openWithCredit(work, payment, customerId));
  }
  return (await addPayment(db, payment)) ? payment : readPayment(db, order.orderId);
}

async function openWithCredit(
  { payments, wallets }: PaymentsWork,
  draft: Payment,
  customerId: string,
): Promise<Payment> {
  const isNew = await payments.add(draft);
  const payment = await payments.lock(draft.orderId);
  if (!isNew) return payment;

  const { orderId, amount, currency } = payment;
  const wallet = await wallets.lock(customerId, currency);
  payment.fromCredit = wallet.balance < amount ? wallet.balance : amount;

  if (payment.fromCredit > 0n) {
    wallets.post(wallet, { amount: -payment.fromCredit, reason: 'SPENT', orderId });
  }
  return payment;
}

/** Takes the payment as far as it can go without the buyer. */
async function advance(
  scope: PaymentsScope,
  payment: PaymentRecord,
  token: string | null,
): Promise<PaymentRecord> {
  if (isSettled(payment) || payment.cancelRequested) return payment;
  if (payment.status !== 'PENDING') return checkPayment(scope, payment);
  if (providerShareOf(payment).minorUnits === 0n) return recordOutcome(scope, payment, CAPTURED);

  const { provider, charge } = providerOf(scope.services, payment);
  if (!provider.prepare || payment.reference !== null) {
    return recordOutcome(scope, payment, await provider.confirm(charge, token));
  }

  const prepared = await provider.prepare(charge);
  const named = await scope.transact(async (work) => {
    const current = await work.payments.lock(payment.orderId);
    // A name stored after `cancel` looked for one would let money move that nobody stops.
    if (current.reference !== null || current.cancelRequested) return current;

    if (prepared.state === 'prepared') current.reference = prepared.reference;
    else await applyOutcome(work, current, prepared);
    return current;
  });
  return advance(scope, named, token);
}
