import { DAY_MS, HOUR_MS, leasedListener, listener, MINUTE_MS, on, recurringJob } from 'seamline';
import { AccountDeleted, EmailVerified } from 'seamline/modules/identity';
import {
  PaymentCaptured,
  PaymentFailed,
  PaymentProcessing,
  PaymentRefunded,
  PaymentStalled,
} from 'seamline/modules/payments';
import { ShipmentDelivered, ShipmentDispatched } from 'seamline/modules/shipments';
import { ResumeCancellation, resumeCancellation } from './features/cancel-order-lines.ts';
import { claimOrders } from './features/claim-orders.ts';
import {
  EraseCopies,
  eraseCopies,
  EraseCustomer,
  eraseCustomer,
  finishErasures,
} from './features/erase-buyer.ts';
import { forgetOrigins } from './features/limit-checkouts.ts';
import { pruneCarts } from './features/prune-carts.ts';
import { SettleReturn, settleReturn } from './features/settle-return.ts';
import { advanceSaga, expirePayment, resumeSagas } from './saga/advance-saga.ts';
import { resumeCompensation } from './saga/extension-steps.ts';
import { AdvanceSaga, ExpirePayment, ResumeCompensation } from './saga/jobs.ts';
import type { OrdersScope, OrdersWork } from './scope.ts';

/** One listener for all that moves a saga, so that an order's messages are handled in turn. */
const saga = leasedListener<OrdersScope>('saga', [
  on(AdvanceSaga, (scope, { orderId }) => advanceSaga(scope, orderId)),
  on(ExpirePayment, (scope, { orderId }) => expirePayment(scope, orderId)),
  on(PaymentProcessing, (scope, { orderId }) =>
    advanceSaga(scope, orderId, { fact: 'payment.processing' }),
  ),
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

const compensations = leasedListener('compensations', [on(ResumeCompensation, resumeCompensation)]);

const returns = leasedListener<OrdersScope>('returns', [
  on(SettleReturn, (scope, { returnId }) => settleReturn(scope, returnId)),
]);

const cancellations = leasedListener('cancellations', [on(ResumeCancellation, resumeCancellation)]);

/** What returns, reports and limits need to know of other modules. Each message adds, so each counts once. */
const afterSale = listener<OrdersWork>('after-sale', [
  on(PaymentRefunded, ({ orders }, { orderId, amount }) => orders.noteRefund(orderId, amount)),
  // A fault between the store and its provider does not count against the buyer.
  on(PaymentStalled, ({ orders }, { orderId }) => orders.forgetOriginOf(orderId)),
  on(ShipmentDispatched, async ({ orders }, { orderId, lines, completesOrder }) => {
    if (!completesOrder) await orders.notePartialDispatch(orderId, lines);
  }),
]);

const erasureOfCopies = leasedListener<OrdersScope>('guest-erasure', [
  on(EraseCopies, (scope, { orderId }) => eraseCopies(scope, orderId)),
]);

/** One listener, so that an account's address is never noted after the account has been erased. */
const accounts = leasedListener<OrdersScope>('erasure', [
  on(EmailVerified, (scope, { accountId }) => claimOrders(scope, accountId)),
  on(AccountDeleted, (scope, { accountId }) => eraseCustomer(scope, accountId)),
  on(EraseCustomer, (scope, { customerId }) => eraseCustomer(scope, customerId)),
]);

export const listeners = [
  saga,
  compensations,
  returns,
  cancellations,
  afterSale,
  accounts,
  erasureOfCopies,
  recurringJob('resume-sagas', MINUTE_MS, resumeSagas),
  recurringJob('prune-carts', HOUR_MS, pruneCarts),
  recurringJob('forget-origins', HOUR_MS, forgetOrigins),
  recurringJob('finish-erasures', DAY_MS, finishErasures),
];
