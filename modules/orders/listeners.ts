import { PaymentCaptured, PaymentFailed } from '#modules/payments';
import { ShipmentDelivered, ShipmentDispatched } from '#modules/shipments';
import { leasedListener, on } from '#platform/messaging/listeners.ts';
import { advanceSaga, expirePayment } from './saga/inbox-runner.ts';
import { AdvanceSaga, ExpirePayment } from './saga/jobs.ts';
import type { OrdersScope } from './scope.ts';

/** One listener for all that moves a saga, so that an order's messages are handled in turn. */
const saga = leasedListener<OrdersScope>('saga', [
  on(AdvanceSaga, (scope, { orderId }) => advanceSaga(scope, orderId)),
  on(ExpirePayment, (scope, { orderId }) => expirePayment(scope, orderId)),
  on(PaymentCaptured, (scope, { orderId }) =>
    advanceSaga(scope, orderId, { fact: 'payment.captured' }),
  ),
  on(PaymentFailed, (scope, { orderId, reason }) =>
    advanceSaga(scope, orderId, { fact: 'payment.declined', detail: reason }),
  ),
  on(ShipmentDispatched, (scope, { orderId, completesOrder }) =>
    advanceSaga(scope, orderId, {
      fact: completesOrder ? 'shipment.dispatched' : 'shipment.partly_dispatched',
    }),
  ),
  on(ShipmentDelivered, async (scope, { orderId, completesOrder }) => {
    if (completesOrder) await advanceSaga(scope, orderId, { fact: 'shipment.delivered' });
  }),
]);

export const listeners = [saga];
