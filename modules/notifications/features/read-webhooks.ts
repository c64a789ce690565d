import { cursor, id, type Page, pageOf, pageSize, parseInput } from 'seamline';
import { z } from 'zod';
import type { NotificationsScope } from '../scope.ts';
import { readAllEndpoints, readDeliveryPage } from '../storage/webhook-reads.ts';
import type { WebhookDeliveryView, WebhookEndpointView } from '../views.ts';

const logArguments = z.object({
  first: pageSize,
  after: cursor(id),
  endpointId: id.nullish(),
  status: z.enum(['PENDING', 'DELIVERED', 'FAILED']).nullish(),
});

export async function listEndpoints(scope: NotificationsScope): Promise<WebhookEndpointView[]> {
  return readAllEndpoints(scope.db);
}

export async function listDeliveries(
  scope: NotificationsScope,
  args: unknown,
): Promise<Page<WebhookDeliveryView>> {
  const filter = parseInput(logArguments, args);
  return pageOf(await readDeliveryPage(scope.db, filter), filter.first, (delivery) => delivery.id);
}
