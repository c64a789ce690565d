import {
  id,
  type IncomingWebhook,
  messageOf,
  type PaymentNews,
  propertyOf,
  type Queries,
  Refusal,
} from 'seamline';
import type { PaymentRecord } from '../domain/payment.ts';
import type { PaymentsErrorCode } from '../index.ts';
import type { PaymentsScope } from '../scope.ts';
import { readPaymentByReference, readPayments } from '../storage/payment-reads.ts';
import { checkPayment } from './check-payment.ts';
import { reconcileDisputes } from './reconcile-disputes.ts';
import { reconcileRefunds } from './reconcile-refunds.ts';

/**
 * A webhook says which payment to ask its provider about. Its own account of a payment or refund is
 * never used, so it does no harm when it comes twice, late or out of order.
 */
export async function receiveWebhook(
  scope: PaymentsScope,
  provider: string,
  webhook: IncomingWebhook,
): Promise<void> {
  const news = await readNews(scope, provider, webhook);

  // The provider's account may also take payments that are not this store's.
  const known = news && (await paymentIn(news, provider, scope.db));
  if (!known) return;

  const payment = await checkPayment(scope, known);
  if (payment.status !== 'CAPTURED') return;

  if (news.about === 'refund') await reconcileRefunds(scope, payment);
  if (news.about === 'dispute') await reconcileDisputes(scope, payment, news.dispute);
}

async function readNews(
  { services, log }: PaymentsScope,
  provider: string,
  webhook: IncomingWebhook,
): Promise<PaymentNews | null> {
  const readWebhook = services.providers.named(provider)?.readWebhook;
  if (!readWebhook) {
    const message = `The store is not set up for webhooks from ${provider}.`;
    throw new Refusal<PaymentsErrorCode>('INVALID_SIGNATURE', message);
  }

  try {
    return await readWebhook(webhook);
  } catch (error) {
    const cause = propertyOf(error, 'cause');
    if (cause) {
      log.warn(
        { provider, problem: messageOf(cause) },
        'A payment provider did not read a webhook',
      );
    }
    throw error;
  }
}

/** A provider is heard only about its own payments. */
async function paymentIn(
  news: PaymentNews,
  provider: string,
  db: Queries,
): Promise<PaymentRecord | undefined> {
  if ('reference' in news) return readPaymentByReference(db, provider, news.reference);

  const { data: orderId } = id.safeParse(news.orderId);
  const [payment] = orderId ? await readPayments(db, [orderId]) : [];
  return payment?.provider === provider ? payment : undefined;
}
