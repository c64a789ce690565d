/** The events that an endpoint can ask for. */
export const WEBHOOK_EVENT_TYPES = [
  'catalog.ProductChanged',
  'identity.AccountCreated',
  'identity.AccountDeleted',
  'inventory.OutOfStock',
  'inventory.StockChanged',
  'orders.OrderPlaced',
  'orders.OrderStatusChanged',
  'orders.OrderAwaitsBuyer',
  'orders.OrderAwaitsBank',
  'orders.OrderLinesCancelled',
  'orders.OrderErased',
  'orders.ReturnStatusChanged',
  'payments.PaymentCaptured',
  'payments.PaymentFailed',
  'payments.PaymentRefunded',
  'payments.PaymentProcessing',
  'payments.PaymentDisputed',
  'payments.DisputeClosed',
  'payments.PaymentStalled',
  'payments.RefundFailed',
  'shipments.ShipmentDelivered',
  'shipments.ShipmentDispatched',
] as const;

export type WebhookEventType = (typeof WEBHOOK_EVENT_TYPES)[number];

export interface WebhookEvent {
  readonly id: string;
  readonly type: WebhookEventType;
  readonly version: number;
  readonly data: unknown;
}

export function webhookBodyOf({ id, type, version, data }: WebhookEvent): string {
  return JSON.stringify({ type, version, timestamp: timeOf(id), data });
}

/** An event's id is a version 7 UUID, which begins with the millisecond that it was made in. */
function timeOf(eventId: string): Date {
  return new Date(Number.parseInt(eventId.replace('-', '').slice(0, 12), 16));
}
