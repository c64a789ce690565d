import { AccountDeleted } from '#modules/identity';
import { PaymentCaptured, PaymentFailed, PaymentRefunded } from '#modules/payments';
import { ShipmentDelivered, ShipmentDispatched } from '#modules/shipments';
import { HOUR_MS, MINUTE_MS } from '#platform/kernel/durations.ts';
import { leasedListener, listener, on } from '#platform/messaging/listeners.ts';
import { recurringJob } from '#platform/messaging/recurring.ts';
import { EraseCustomer, eraseCustomer } from './features/erase-customer.ts';
import { EraseShippingAddress } from './features/erase-guest.ts';
import { pruneCarts } from './features/prune-carts.ts';
import { SettleReturn, settleReturn } from './features/settle-return.ts';
import { advanceSaga, expirePayment, resumeSagas } from './saga/advance-saga.ts';
import { AdvanceSaga, ExpirePayment } from './saga/jobs.ts';
import type { OrdersScope, OrdersWork } from './scope.ts';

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

const returns = leasedListener<OrdersScope>('returns', [
  on(SettleReturn, (scope, { returnId }) => settleReturn(scope, returnId)),
]);

/** What returns and reports need to know of other modules. Each message adds, so each counts once. */
const afterSale = listener<OrdersWork>('after-sale', [
  on(PaymentRefunded, ({ orders }, { orderId, amount }) => orders.noteRefund(orderId, amount)),
  on(ShipmentDispatched, async ({ orders }, { orderId, lines, completesOrder }) => {
    if (!completesOrder) await orders.notePartialDispatch(orderId, lines);
  }),
]);

const guestErasure = leasedListener<OrdersScope>('guest-erasure', [
  on(EraseShippingAddress, ({ contracts }, order) => contracts.shipments.eraseAddress(order)),
]);

const erasure = listener<OrdersWork>('erasure', [
  on(AccountDeleted, (work, { accountId }) => eraseCustomer(work, accountId)),
  on(EraseCustomer, (work, { customerId }) => eraseCustomer(work, customerId)),
]);

export const listeners = [
  saga,
  returns,
  afterSale,
  erasure,
  guestErasure,
  recurringJob('resume-sagas', MINUTE_MS, resumeSagas),
  recurringJob('prune-carts', HOUR_MS, pruneCarts),
];
