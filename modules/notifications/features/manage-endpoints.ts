import { httpUrl, id } from 'seamline';
import { z } from 'zod';
import { Endpoint } from '../domain/endpoint.ts';
import { refusal } from '../domain/refusal.ts';
import { WEBHOOK_EVENT_TYPES } from '../domain/webhook-events.ts';
import type { NotificationsScope } from '../scope.ts';
import type { WebhookEndpointView } from '../views.ts';
import { FORBIDDEN_TARGET, namesForbiddenAddress } from '../webhooks/targets.ts';

export interface EndpointWithSecret {
  endpoint: WebhookEndpointView;
  secret: string;
}

const url = z
  .string()
  .max(2000)
  .pipe(httpUrl)
  .transform((given) => new URL(given))
  .refine(({ username, password }) => !username && !password, 'must hold no user or password')
  .transform(({ href }) => href);

const eventType = z.enum(WEBHOOK_EVENT_TYPES, `expected one of ${WEBHOOK_EVENT_TYPES.join(', ')}`);

const eventTypes = z
  .array(z.string().pipe(eventType))
  .min(1, 'expected at least one')
  .max(100)
  .transform((types) => [...new Set(types)].sort());

const description = z.string().trim().max(500).nullable();

export const endpointReference = z.object({ id });
export const createInput = z.object({ url, eventTypes, description: description.default(null) });
export const updateInput = endpointReference.extend({
  url: url.nullish(),
  eventTypes: eventTypes.nullish(),
  description: description.optional(),
  enabled: z.boolean().nullish(),
});

export async function createEndpoint(
  scope: NotificationsScope,
  details: z.output<typeof createInput>,
): Promise<EndpointWithSecret> {
  requirePermittedTarget(scope, details.url);

  const endpoint = await scope.transact(({ endpoints }) =>
    endpoints.add(new Endpoint({ ...details, enabled: true })),
  );
  return withSecret(scope, endpoint);
}

export async function updateEndpoint(
  scope: NotificationsScope,
  { id, url, eventTypes, description, enabled }: z.output<typeof updateInput>,
): Promise<WebhookEndpointView> {
  if (url) requirePermittedTarget(scope, url);

  return scope.transact(async ({ endpoints }) => {
    const endpoint = await endpoints.lock(id);
    endpoint.url = url ?? endpoint.url;
    endpoint.eventTypes = eventTypes ?? endpoint.eventTypes;
    endpoint.enabled = enabled ?? endpoint.enabled;
    if (description !== undefined) endpoint.description = description;
    return endpoint;
  });
}

export async function rotateSecret(
  scope: NotificationsScope,
  { id }: z.output<typeof endpointReference>,
): Promise<EndpointWithSecret> {
  return scope.transact(async ({ endpoints }) => {
    const endpoint = await endpoints.lock(id);
    endpoint.rotateSecret(new Date());
    return withSecret(scope, endpoint);
  });
}

export async function deleteEndpoint(
  scope: NotificationsScope,
  { id }: z.output<typeof endpointReference>,
): Promise<string> {
  await scope.transact(async ({ endpoints }) => endpoints.remove(await endpoints.lock(id)));
  return id;
}

/** Tells staff early. What protects the store is the sender's check on each connection. */
function requirePermittedTarget({ services }: NotificationsScope, url: string): void {
  if (!namesForbiddenAddress(url, services.settings.allowedNetworks)) return;
  throw refusal('TARGET_NOT_ALLOWED', FORBIDDEN_TARGET, ['url']);
}

function withSecret({ services }: NotificationsScope, endpoint: Endpoint): EndpointWithSecret {
  return { endpoint, secret: services.signer.secretOf(endpoint.id, endpoint.secretVersion) };
}
