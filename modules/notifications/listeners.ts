import {
  type Handler,
  HOUR_MS,
  leasedListener,
  type MessageType,
  on,
  recurringJob,
  type RetryPolicy,
} from 'seamline';
import { ProductChanged } from 'seamline/modules/catalog';
import { AccountCreated, AccountDeleted, MailLinkCreated } from 'seamline/modules/identity';
import { OutOfStock, StockChanged } from 'seamline/modules/inventory';
import {
  OrderAwaitsBank,
  OrderAwaitsBuyer,
  OrderErased,
  OrderLinesCancelled,
  OrderPlaced,
  OrderStatusChanged,
  ReturnStatusChanged,
} from 'seamline/modules/orders';
import {
  DisputeClosed,
  PaymentCaptured,
  PaymentDisputed,
  PaymentFailed,
  PaymentProcessing,
  PaymentRefunded,
  PaymentStalled,
  RefundFailed,
} from 'seamline/modules/payments';
import { ShipmentDelivered, ShipmentDispatched } from 'seamline/modules/shipments';
import {
  cancelledLinesLetter,
  dispatchLetter,
  refundLetter,
  slowPaymentLetter,
  STATUS_LETTERS,
} from './domain/letters/order-letters.ts';
import {
  closedDisputeLetter,
  disputeLetter,
  failedRefundLetter,
  stalledPaymentLetter,
} from './domain/letters/payment-letters.ts';
import { WEBHOOK_EVENT_TYPES, type WebhookEventType } from './domain/webhook-events.ts';
import { announceEvent } from './features/announce-event.ts';
import { deliverWebhook, WebhookDue } from './features/deliver-webhook.ts';
import {
  alertBuyingTeam,
  alertStore,
  eraseMailToBuyer,
  mailBuyer,
  mailLink,
} from './features/send-mail.ts';
import type { NotificationsScope } from './scope.ts';
import { eraseMailOf } from './storage/kept-mail.ts';
import { pruneOldRecords } from './storage/old-records.ts';

/**
 * About three days. A mail server that is down is not treated as an outage, which is tried every few
 * seconds: each try reads an order, and a backlog of them would weigh on checkouts.
 */
const MAIL_RETRY: RetryPolicy = { attempts: 600, firstDelayMs: 500, longestDelayMs: 10 * 60_000 };

const mail: Handler<NotificationsScope>[] = [
  on(OrderStatusChanged, async (scope, { orderId, status }, delivery) => {
    const write = STATUS_LETTERS[status];
    if (write) await mailBuyer(scope, orderId, write, delivery);
  }),
  on(OrderAwaitsBank, (scope, { orderId }, delivery) =>
    mailBuyer(scope, orderId, slowPaymentLetter, delivery),
  ),
  on(OrderLinesCancelled, (scope, { orderId, lines }, delivery) =>
    mailBuyer(scope, orderId, (order) => cancelledLinesLetter(order, lines), delivery),
  ),
  on(ShipmentDispatched, (scope, dispatched, delivery) => {
    const { orderId, lines, trackingNumber, trackingUrl, completesOrder } = dispatched;
    const parcel = { lines, trackingNumber, trackingUrl, completesOrder };
    return mailBuyer(scope, orderId, (order) => dispatchLetter(order, parcel), delivery);
  }),
  on(PaymentRefunded, (scope, { orderId, amount, to }, delivery) => {
    const refund = { amount, isStoreCredit: to === 'store_credit' };
    return mailBuyer(scope, orderId, (order) => refundLetter(order, refund), delivery);
  }),
  // Among the order's mail, so that it comes after any that is being written.
  on(OrderErased, (scope, { orderId }) => eraseMailToBuyer(scope, orderId)),
  on(MailLinkCreated, (scope, { linkId }, delivery) => mailLink(scope, linkId, delivery)),
  on(OutOfStock, (scope, { variantId, orderId, quantity }, delivery) =>
    alertBuyingTeam(scope, { variantId, orderId, unitsMissing: quantity }, delivery),
  ),
  on(RefundFailed, (scope, failure, delivery) =>
    alertStore(scope, failure.orderId, (order) => failedRefundLetter(order, failure), delivery),
  ),
];

/** Apart from the buyer's mail, which can wait for an hour when its address has had its share. */
const alerts: Handler<NotificationsScope>[] = [
  on(PaymentDisputed, (scope, dispute, delivery) =>
    alertStore(scope, dispute.orderId, (order) => disputeLetter(order, dispute), delivery),
  ),
  on(DisputeClosed, (scope, { orderId, outcome }, delivery) =>
    alertStore(scope, orderId, (order) => closedDisputeLetter(order, outcome), delivery),
  ),
  on(PaymentStalled, (scope, { orderId, reason }, delivery) =>
    alertStore(scope, orderId, (order) => stalledPaymentLetter(order, reason), delivery),
  ),
];

/** The event behind each type of webhook. Its data goes out as it was published. */
const WEBHOOK_SOURCES: Record<WebhookEventType, MessageType> = {
  'catalog.ProductChanged': ProductChanged,
  'identity.AccountCreated': AccountCreated,
  'identity.AccountDeleted': AccountDeleted,
  'inventory.OutOfStock': OutOfStock,
  'inventory.StockChanged': StockChanged,
  'orders.OrderPlaced': OrderPlaced,
  'orders.OrderStatusChanged': OrderStatusChanged,
  'orders.OrderAwaitsBuyer': OrderAwaitsBuyer,
  'orders.OrderAwaitsBank': OrderAwaitsBank,
  'orders.OrderLinesCancelled': OrderLinesCancelled,
  'orders.OrderErased': OrderErased,
  'orders.ReturnStatusChanged': ReturnStatusChanged,
  'payments.PaymentCaptured': PaymentCaptured,
  'payments.PaymentFailed': PaymentFailed,
  'payments.PaymentRefunded': PaymentRefunded,
  'payments.PaymentProcessing': PaymentProcessing,
  'payments.PaymentDisputed': PaymentDisputed,
  'payments.DisputeClosed': DisputeClosed,
  'payments.PaymentStalled': PaymentStalled,
  'payments.RefundFailed': RefundFailed,
  'shipments.ShipmentDelivered': ShipmentDelivered,
  'shipments.ShipmentDispatched': ShipmentDispatched,
};

const announcements = WEBHOOK_EVENT_TYPES.map((type): Handler<NotificationsScope> => {
  const source = WEBHOOK_SOURCES[type];
  return on(source, (scope, data, { messageId }) => {
    const { version, payload } = source.of(data);
    return announceEvent(scope, { id: messageId, type, version, data: payload });
  });
});

export const listeners = [
  leasedListener('send-mail', mail, MAIL_RETRY),
  leasedListener('send-alerts', alerts, MAIL_RETRY),
  leasedListener<NotificationsScope>('erase-mail', [
    on(AccountDeleted, ({ db }, { accountId }) => eraseMailOf(db, accountId)),
  ]),
  leasedListener('announce-events', announcements),
  leasedListener('deliver-webhooks', [on(WebhookDue, deliverWebhook)]),
  recurringJob<NotificationsScope>('prune-old-records', HOUR_MS, ({ db, services }) =>
    pruneOldRecords(db, services.settings.retentionDays),
  ),
];
