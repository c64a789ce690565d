import { cursor, id, LastingPaymentError, notFound, type Page, pageOf, pageSize } from 'seamline';
import { z } from 'zod';
import { NO_CURRENCY, type Payment, type PaymentRecord } from '../domain/payment.ts';
import { PaymentStalled } from '../index.ts';
import { providerUnavailable } from '../providers/guarded.ts';
import type { PaymentsScope, PaymentsWork } from '../scope.ts';
import { readStalledPage } from '../storage/payment-reads.ts';
import type { PaymentView } from '../views.ts';

/** Puts a locked payment before staff. They are told once, however often the error comes back. */
export function stall({ events }: PaymentsWork, payment: Payment, reason: string): void {
  if (!payment.stall(reason)) return;
  events.record(PaymentStalled.of({ orderId: payment.orderId, paymentId: payment.id, reason }));
}

/**
 * Stalls a payment for a lasting error. `conclude` acts on it first, under the same lock, and answers
 * false if the work was finished meanwhile. Any other error is thrown again. A rejected key decides
 * nothing, and the work waits as in an outage.
 */
export async function noteLastingError(
  { transact, log }: PaymentsScope,
  orderId: string,
  err: unknown,
  conclude?: (work: PaymentsWork, payment: Payment, error: LastingPaymentError) => Promise<boolean>,
): Promise<PaymentRecord> {
  if (!(err instanceof LastingPaymentError)) throw err;
  log.error({ err, orderId }, 'The payment provider gave a lasting error');

  const stalled = await transact(async (work) => {
    const payment = await work.payments.lock(orderId);
    const stands = err.kind === 'locked_out' || !conclude || (await conclude(work, payment, err));
    if (stands) stall(work, payment, err.message);
    return payment;
  });

  if (err.kind === 'locked_out') throw providerUnavailable(err);
  return stalled;
}

export const stalledPaymentsInput = z.object({ first: pageSize, after: cursor(id) });

export async function listStalledPayments(
  { db }: PaymentsScope,
  page: z.output<typeof stalledPaymentsInput>,
): Promise<Page<PaymentView>> {
  return pageOf(await readStalledPage(db, page), page.first, (payment) => payment.orderId);
}

export const dismissalInput = z.object({ orderId: id });

/** Staff have dealt with a stalled payment. The same error does not stall it again. */
export async function dismissPaymentStall(
  { transact }: PaymentsScope,
  { orderId }: z.output<typeof dismissalInput>,
): Promise<PaymentView> {
  return transact(async ({ payments }) => {
    const payment = await payments.lockIfAny(orderId);
    if (!payment || payment.currency === NO_CURRENCY) {
      throw notFound('payment for an order', ['orderId']);
    }

    payment.stalled = false;
    return payment;
  });
}
