import { id, notFound, parseInput } from 'seamline';
import { z } from 'zod';
import { refusal } from '../domain/refusal.ts';
import type { NotificationsScope } from '../scope.ts';
import type { WebhookDeliveryView } from '../views.ts';
import { WebhookDue } from './deliver-webhook.ts';

const resendInput = z.object({ id });

/** Sends a delivery's event again under the same `webhook-id`, with a fresh set of attempts. */
export async function resendWebhook(
  scope: NotificationsScope,
  input: unknown,
): Promise<WebhookDeliveryView> {
  const { id } = parseInput(resendInput, input);

  return scope.transact(async ({ deliveries, endpoints, jobs }) => {
    const original = await deliveries.find(id);
    if (!original) throw notFound('webhook delivery');

    const { enabled } = await endpoints.lock(original.endpointId);
    if (!enabled) throw refusal('ENDPOINT_DISABLED', 'Enable the endpoint first.', ['id']);

    const resend = deliveries.add(original.again());
    jobs.schedule(WebhookDue.of({ deliveryId: resend.id, attemptsMade: 0 }));
    return resend;
  });
}
