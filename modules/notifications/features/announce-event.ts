import type { Message } from '#platform/kernel/message.ts';
import { webhookBodyOf } from '../domain/webhook-events.ts';
import type { NotificationsScope } from '../scope.ts';
import { WebhookDue } from './deliver-webhook.ts';

/** Starts a delivery to each endpoint that wants an event. With none, it opens no transaction. */
export async function announceEvent(
  { services, transact }: NotificationsScope,
  eventId: string,
  event: Message,
): Promise<void> {
  const endpointIds = await services.subscribers.load(event.type);
  if (endpointIds.length === 0) return;

  const announcement = { eventId, eventType: event.type, body: webhookBodyOf(eventId, event) };
  await transact(async ({ deliveries, jobs }) => {
    for (const deliveryId of await deliveries.startFor(endpointIds, announcement)) {
      jobs.schedule(WebhookDue.of({ deliveryId, attemptsMade: 0 }));
    }
  });
}
