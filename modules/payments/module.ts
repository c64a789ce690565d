import { defineModule } from '#platform/modules/description.ts';
import { askForLedgers } from './features/ask-for-ledgers.ts';
import { cancelPayment } from './features/cancel-payment.ts';
import { chargeOrder } from './features/charge-order.ts';
import { receiveStripeEvent } from './features/receive-stripe-event.ts';
import { refundUpTo } from './features/refund-up-to.ts';
import {
  PaymentCaptured,
  PaymentFailed,
  PaymentRefunded,
  paymentsContract,
  RefundFailed,
} from './index.ts';
import { listeners } from './listeners.ts';
import { resolvers } from './resolvers.ts';
import { paymentsWork, requires } from './scope.ts';
import { paymentsServices } from './services.ts';
import { auditHandlers } from './storage/audit-reads.ts';
import { entities } from './storage/entities.ts';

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
    async receiveStripeEvent(scope, webhook) {
      await receiveStripeEvent(scope, webhook);
      return {};
    },
    ...auditHandlers,
    auditOutsideLedgers: askForLedgers,
  },
  webhooks: { stripe: 'receiveStripeEvent' },
  publishes: [PaymentCaptured, PaymentFailed, PaymentRefunded, RefundFailed],
  listeners,
  entities,
  resolvers,
  work: paymentsWork,
  services: paymentsServices,
});
