import { AccountDeleted, MailLinkCreated } from '#modules/identity';
import { OutOfStock } from '#modules/inventory';
import { OrderStatusChanged } from '#modules/orders';
import { PaymentRefunded, RefundFailed } from '#modules/payments';
import { ShipmentDispatched } from '#modules/shipments';
import {
  type Handler,
  leasedListener,
  on,
  type RetryPolicy,
} from '#platform/messaging/listeners.ts';
import { recurringJob } from '#platform/messaging/recurring.ts';
import { dispatchLetter, refundLetter, STATUS_LETTERS } from './domain/letters/order-letters.ts';
import { WEBHOOK_EVENTS } from './domain/webhook-events.ts';
import { announceEvent } from './features/announce-event.ts';
import { deliverWebhook, WebhookDue } from './features/deliver-webhook.ts';
import { alertBuyingTeam, alertOfFailedRefund, mailBuyer, mailLink } from './features/send-mail.ts';
import type { NotificationsScope } from './scope.ts';
import { eraseMailOf } from './storage/kept-mail.ts';
import { pruneOldRecords } from './storage/old-records.ts';

const HOUR_MS = 60 * 60_000;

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
  on(ShipmentDispatched, (scope, parcel, delivery) =>
    mailBuyer(scope, parcel.orderId, (order) => dispatchLetter(order, parcel), delivery),
  ),
  on(PaymentRefunded, (scope, refund, delivery) =>
    mailBuyer(scope, refund.orderId, (order) => refundLetter(order, refund), delivery),
  ),
  on(MailLinkCreated, mailLink),
  on(OutOfStock, alertBuyingTeam),
  on(RefundFailed, alertOfFailedRefund),
];

const announcements = WEBHOOK_EVENTS.map((event): Handler<NotificationsScope> =>
  on(event, (scope, data, { messageId }) => announceEvent(scope, messageId, event.of(data))),
);

export const listeners = [
  leasedListener('send-mail', mail, MAIL_RETRY),
  leasedListener<NotificationsScope>('erase-mail', [
    on(AccountDeleted, ({ db }, { accountId }) => eraseMailOf(db, accountId)),
  ]),
  leasedListener('announce-events', announcements),
  leasedListener('deliver-webhooks', [on(WebhookDue, deliverWebhook)]),
  recurringJob<NotificationsScope>('prune-old-records', HOUR_MS, ({ db, services }) =>
    pruneOldRecords(db, services.settings.retentionDays),
  ),
];
