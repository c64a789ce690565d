import {
  type AmountLimits,
  type DataOf,
  type DisputeReport,
  LastingPaymentError,
  money,
} from 'seamline';
import { Dispute } from '../domain/dispute.ts';
import { least } from '../domain/limits.ts';
import type { Payment, PaymentRecord } from '../domain/payment.ts';
import { owedAfterDisputes } from '../domain/refund.ts';
import { DisputeClosed, PaymentDisputed } from '../index.ts';
import { CheckDisputes, DISPUTE_PAUSE_MS } from '../jobs.ts';
import type { PaymentsScope, PaymentsWork } from '../scope.ts';
import { readDisputes, readPayment } from '../storage/payment-reads.ts';
import { startRefund } from './start-refund.ts';

/**
 * Brings a payment's disputes up to date with its provider. `heard` is a webhook's own account of
 * one, which serves if the provider will not tell, as when the store's key may not read disputes.
 */
export async function reconcileDisputes(
  scope: PaymentsScope,
  known: PaymentRecord,
  heard?: DisputeReport,
): Promise<void> {
  const reports = await askForDisputes(scope, known);
  if (heard && !reports.some(({ reference }) => reference === heard.reference)) reports.push(heard);

  await scope.transact(async (work) => {
    const payment = await work.payments.lock(known.orderId);
    const disputes = await work.disputes.of(payment);
    const wasOpen = disputes.some(isOpen);

    let hasClosed = false;
    for (const report of reports) {
      if (follow(work, payment, disputes, report) === 'closed') hasClosed = true;
    }
    payment.weigh(disputes);

    if (disputes.some(isOpen)) {
      if (!wasOpen) scheduleCheck(work, payment.orderId);
    } else if (hasClosed) {
      await refundWhatWasBarred(work, payment, scope.services.providers.limitsOf(payment));
    }
  });
}

/** Asks about open disputes until they close, in case no webhook tells of that. */
export async function watchDisputes(
  scope: PaymentsScope,
  { orderId }: DataOf<typeof CheckDisputes>,
): Promise<void> {
  await reconcileDisputes(scope, await readPayment(scope.db, orderId));

  const [disputes = []] = await readDisputes(scope.db, [orderId]);
  if (disputes.some(isOpen)) await scope.transact((work) => scheduleCheck(work, orderId));
}

async function askForDisputes(
  { services, log }: PaymentsScope,
  payment: PaymentRecord,
): Promise<DisputeReport[]> {
  const { provider, charge } = services.providers.of(payment);
  try {
    return (await provider.disputesOf?.(charge)) ?? [];
  } catch (err) {
    if (!(err instanceof LastingPaymentError)) throw err;
    log.warn({ err, orderId: payment.orderId }, 'The payment provider does not list disputes');
    return [];
  }
}

/** Enters one report among `disputes`, and publishes what it changes. */
function follow(
  work: PaymentsWork,
  payment: Payment,
  disputes: Dispute[],
  report: DisputeReport,
): ReturnType<Dispute['follow']> {
  const earlier = disputes.find(({ reference }) => reference === report.reference);
  const dispute = earlier ?? new Dispute(payment, report);
  if (!earlier) {
    work.disputes.add(dispute);
    disputes.push(dispute);
  }

  const turn = dispute.follow(report);
  const about = { orderId: payment.orderId, paymentId: payment.id };

  if (!earlier || turn === 'escalated') {
    const amount = money(dispute.amount, dispute.currency);
    work.events.record(PaymentDisputed.of({ ...about, amount, reason: dispute.reason }));
  }
  if (turn === 'closed') {
    const outcome = dispute.status === 'WON' ? 'won' : 'lost';
    work.events.record(DisputeClosed.of({ ...about, outcome }));
  }
  return turn;
}

/** For a cancelled order, cancelled lines or a return. What the bank has not taken is still owed. */
async function refundWhatWasBarred(
  work: PaymentsWork,
  payment: Payment,
  limits: AmountLimits,
): Promise<void> {
  const refunds = await work.refunds.of(payment);

  for (const { key, amount, to } of owedAfterDisputes(refunds, payment)) {
    const free = payment.refundable() - payment.withheld();
    if (free > 0n) {
      await startRefund(work, payment, { key, to, amount: least(amount, free) }, limits);
    }
  }
}

function scheduleCheck({ jobs }: PaymentsWork, orderId: string): void {
  jobs.schedule(CheckDisputes.of({ orderId }), { delayMs: DISPUTE_PAUSE_MS });
}

function isOpen({ status }: DisputeReport): boolean {
  return status === 'OPEN';
}
