import { defineModule } from 'seamline';
import { access } from './access.ts';
import { askForLedgers } from './features/ask-for-ledgers.ts';
import { cancelPayment } from './features/cancel-payment.ts';
import { chargeOrder } from './features/charge-order.ts';
import { receiveWebhook } from './features/receive-webhook.ts';
import { refundUpTo } from './features/refund-up-to.ts';
import {
  DisputeClosed,
  PaymentCaptured,
  PaymentDisputed,
  PaymentFailed,
  PaymentProcessing,
  PaymentRefunded,
  paymentsContract,
  PaymentStalled,
  RefundFailed,
} from './index.ts';
import { listeners } from './listeners.ts';
import { resolvers } from './resolvers.ts';
import { paymentsWork, requires } from './scope.ts';
import { paymentsServices } from './services.ts';
import { auditHandlers } from './storage/audit-reads.ts';
import { entities } from './storage/entities.ts';
import { countOpenDisputes, countStalledPayments, readStandings } from './storage/payment-reads.ts';

export const payments = defineModule({
  name: 'payments',
  folder: new URL('./', import.meta.url),
  requires,
  provides: paymentsContract,
  handlers: {
    charge: chargeOrder,
    async cancel(scope, { orderId }) {
      await cancelPayment(scope, orderId);
      return {};
    },
    refund: refundUpTo,
    standings: ({ db }, orderIds) => readStandings(db, orderIds),
    amountSteps({ services: { providers } }, currencies) {
      const provider = providers.chooseFor(null);
      return Promise.resolve(
        currencies.map((currency) => Number(providers.limitsOf({ provider, currency }).step)),
      );
    },
    async receiveStripeEvent(scope, webhook) {
      await receiveWebhook(scope, 'stripe', webhook);
      return {};
    },
    async receiveWebhook(scope, { key, ...webhook }) {
      await receiveWebhook(scope, key, webhook);
      return {};
    },
    ...auditHandlers,
    auditOutsideLedgers: askForLedgers,
  },
  webhooks(config) {
    const listening =
      config.payments?.providers.filter((provider) => provider.readWebhook !== undefined) ?? [];
    return {
      stripe: 'receiveStripeEvent',
      ...Object.fromEntries(listening.map(({ name }) => [name, 'receiveWebhook'])),
    };
  },
  publishes: [
    PaymentProcessing,
    PaymentCaptured,
    PaymentFailed,
    PaymentStalled,
    PaymentRefunded,
    RefundFailed,
    PaymentDisputed,
    DisputeClosed,
  ],
  listeners,
  entities,
  resolvers,
  access,
  gauges: [
    {
      name: 'stalled_payments',
      help: 'Payments with a lasting error at their provider, which staff must look at.',
      read: countStalledPayments,
    },
    {
      name: 'open_disputes',
      help: 'Disputes and inquiries that are open.',
      read: countOpenDisputes,
    },
  ],
  work: paymentsWork,
  services: paymentsServices,
});
