import { webhookBodyOf, type WebhookEvent } from '../domain/webhook-events.ts';
import type { NotificationsScope } from '../scope.ts';
import { WebhookDue } from './deliver-webhook.ts';

/** Starts a delivery to each endpoint that wants an event. With none, it opens no transaction. */
export async function announceEvent(
  { services, transact }: NotificationsScope,
  event: WebhookEvent,
): Promise<void> {
  const endpointIds = await services.subscribers.load(event.type);
  if (endpointIds.length === 0) return;

  const announcement = { eventId: event.id, eventType: event.type, body: webhookBodyOf(event) };
  await transact(async ({ deliveries, jobs }) => {
    for (const deliveryId of await deliveries.startFor(endpointIds, announcement)) {
      jobs.schedule(WebhookDue.of({ deliveryId, attemptsMade: 0 }));
    }
  });
}
