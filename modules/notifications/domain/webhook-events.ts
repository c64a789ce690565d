import { ProductChanged } from '#modules/catalog';
import { AccountCreated, AccountDeleted } from '#modules/identity';
import { OutOfStock, StockChanged } from '#modules/inventory';
import {
  OrderAwaitsBuyer,
  OrderPlaced,
  OrderStatusChanged,
  ReturnStatusChanged,
} from '#modules/orders';
import { PaymentCaptured, PaymentFailed, PaymentRefunded, RefundFailed } from '#modules/payments';
import { ShipmentDelivered, ShipmentDispatched } from '#modules/shipments';
import type { Message, MessageType } from '#platform/kernel/message.ts';

/** The events that an endpoint can ask for. */
export const WEBHOOK_EVENTS: readonly MessageType[] = [
  ProductChanged,
  AccountCreated,
  AccountDeleted,
  OutOfStock,
  StockChanged,
  OrderPlaced,
  OrderStatusChanged,
  OrderAwaitsBuyer,
  ReturnStatusChanged,
  PaymentCaptured,
  PaymentFailed,
  PaymentRefunded,
  RefundFailed,
  ShipmentDelivered,
  ShipmentDispatched,
];

export const WEBHOOK_EVENT_TYPES = WEBHOOK_EVENTS.map(({ type }) => type);

export function webhookBodyOf(eventId: string, { type, version, payload }: Message): string {
  return JSON.stringify({ type, version, timestamp: timeOf(eventId), data: payload });
}

/** An event's id is a version 7 UUID, which begins with the millisecond that it was made in. */
function timeOf(eventId: string): Date {
  return new Date(Number.parseInt(eventId.replace('-', '').slice(0, 12), 16));
}
