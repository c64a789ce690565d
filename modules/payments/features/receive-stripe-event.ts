import { type InputOf, Refusal } from 'seamline';
import type { paymentsContract, PaymentsErrorCode } from '../index.ts';
import type { PaymentsScope } from '../scope.ts';
import { readPaymentByReference } from '../storage/payment-reads.ts';
import { checkPayment } from './check-payment.ts';
import { reconcileDisputes } from './reconcile-disputes.ts';
import { reconcileRefunds } from './reconcile-refunds.ts';

/**
 * A webhook says which payment to ask Stripe about. Its own account of a payment or refund is never
 * used, so it does no harm when it comes twice, late or out of order.
 */
export async function receiveStripeEvent(
  scope: PaymentsScope,
  { body, headers }: InputOf<typeof paymentsContract.operations.receiveStripeEvent>,
): Promise<void> {
  const { readStripeEvent } = scope.services;
  if (!readStripeEvent) {
    throw new Refusal<PaymentsErrorCode>(
      'INVALID_SIGNATURE',
      "Stripe's webhooks need the settings STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET.",
    );
  }

  // The Stripe account may also take payments that are not this store's.
  const news = readStripeEvent(body, headers['stripe-signature'] ?? '');
  const known = news && (await readPaymentByReference(scope.db, news.reference));
  if (!known) return;

  const payment = await checkPayment(scope, known);
  if (payment.status !== 'CAPTURED') return;

  if (news.about === 'refund') await reconcileRefunds(scope, payment);
  if (news.about === 'dispute') await reconcileDisputes(scope, payment, news.dispute);
}
