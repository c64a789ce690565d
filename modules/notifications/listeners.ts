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
import { WEBHOOK_EVENT_TYPES, type WebhookEventType } from './domain/webhook-events.ts';
import { announceEvent } from './features/announce-event.ts';
import { deliverWebhook, WebhookDue } from './features/deliver-webhook.ts';
import {
  alertBuyingTeam,
  alertStore,
  eraseMailToBuyer,
  mailBuyer,
  mailLink,
  mailStatus,
  namedLines,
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
  on(OrderStatusChanged, mailStatus),
  on(OrderAwaitsBank, (scope, { orderId }, delivery) =>
    mailBuyer(scope, orderId, 'ORDER_RECEIVED', (order) => ({ order }), delivery),
  ),
  on(OrderLinesCancelled, (scope, { orderId, lines }, delivery) =>
    mailBuyer(
      scope,
      orderId,
      'ORDER_LINES_CANCELLED',
      (order) => ({ order, lines: namedLines(order, lines) }),
      delivery,
    ),
  ),
  on(ShipmentDispatched, (scope, { orderId, shipmentId, lines, ...parcel }, delivery) =>
    mailBuyer(
      scope,
      orderId,
      'ORDER_DISPATCHED',
      (order) => ({ ...parcel, order, lines: namedLines(order, lines) }),
      delivery,
    ),
  ),
  on(PaymentRefunded, (scope, { orderId, amount, to }, delivery) => {
    const refund = { amount, isStoreCredit: to === 'store_credit' };
    return mailBuyer(scope, orderId, 'ORDER_REFUNDED', (order) => ({ order, ...refund }), delivery);
  }),
  // Among the order's mail, so that it comes after any that is being written.
  on(OrderErased, (scope, { orderId }) => eraseMailToBuyer(scope, orderId)),
  on(MailLinkCreated, (scope, { linkId }, delivery) => mailLink(scope, linkId, delivery)),
  on(OutOfStock, alertBuyingTeam),
  on(RefundFailed, (scope, { orderId, amount, reason }, delivery) =>
    alertStore(scope, orderId, 'REFUND_FAILED', { amount, reason }, delivery),
  ),
];

/** Apart from the buyer's mail, which can wait for an hour when its address has had its share. */
const alerts: Handler<NotificationsScope>[] = [
  on(PaymentDisputed, (scope, { orderId, amount, reason }, delivery) =>
    alertStore(scope, orderId, 'PAYMENT_DISPUTED', { amount, reason }, delivery),
  ),
  on(DisputeClosed, (scope, { orderId, outcome }, delivery) =>
    alertStore(scope, orderId, 'DISPUTE_CLOSED', { outcome }, delivery),
  ),
  on(PaymentStalled, (scope, { orderId, reason }, delivery) =>
    alertStore(scope, orderId, 'PAYMENT_STALLED', { reason }, delivery),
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
