import { cursor, id, notFound, type Page, pageOf, pageSize } from 'seamline';
import { z } from 'zod';
import { refusal } from '../domain/refusal.ts';
import type { NotificationsScope } from '../scope.ts';
import { readDeliveryPage } from '../storage/webhook-reads.ts';
import type { WebhookDeliveryView } from '../views.ts';
import { WebhookDue } from './deliver-webhook.ts';

export const logArguments = z.object({
  first: pageSize,
  after: cursor(id),
  endpointId: id.nullish(),
  status: z.enum(['PENDING', 'DELIVERED', 'FAILED']).nullish(),
});

export async function listDeliveries(
  scope: NotificationsScope,
  filter: z.output<typeof logArguments>,
): Promise<Page<WebhookDeliveryView>> {
  return pageOf(await readDeliveryPage(scope.db, filter), filter.first, (delivery) => delivery.id);
}

export const resendInput = z.object({ id });

/** Sends a delivery's event again under the same `webhook-id`, with a fresh set of attempts. */
export async function resendWebhook(
  scope: NotificationsScope,
  { id }: z.output<typeof resendInput>,
): Promise<WebhookDeliveryView> {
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
