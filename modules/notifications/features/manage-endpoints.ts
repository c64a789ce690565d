import { httpUrl, id, parseInput } from 'seamline';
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

const eventTypes = z
  .array(z.enum(WEBHOOK_EVENT_TYPES, `expected one of ${WEBHOOK_EVENT_TYPES.join(', ')}`))
  .min(1, 'expected at least one')
  .max(100)
  .transform((types) => [...new Set(types)].sort());

const description = z.string().trim().max(500).nullable();

const reference = z.object({ id });
const createInput = z.object({ url, eventTypes, description: description.default(null) });
const updateInput = reference.extend({
  url: url.nullish(),
  eventTypes: eventTypes.nullish(),
  description: description.optional(),
  enabled: z.boolean().nullish(),
});

export async function createEndpoint(
  scope: NotificationsScope,
  input: unknown,
): Promise<EndpointWithSecret> {
  const details = parseInput(createInput, input);
  requirePermittedTarget(scope, details.url);

  const endpoint = await scope.transact(({ endpoints }) =>
    endpoints.add(new Endpoint({ ...details, enabled: true })),
  );
  return withSecret(scope, endpoint);
}

export async function updateEndpoint(
  scope: NotificationsScope,
  input: unknown,
): Promise<WebhookEndpointView> {
  const { id, url, eventTypes, description, enabled } = parseInput(updateInput, input);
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
  input: unknown,
): Promise<EndpointWithSecret> {
  const { id } = parseInput(reference, input);

  return scope.transact(async ({ endpoints }) => {
    const endpoint = await endpoints.lock(id);
    endpoint.rotateSecret(new Date());
    return withSecret(scope, endpoint);
  });
}

export async function deleteEndpoint(scope: NotificationsScope, input: unknown): Promise<string> {
  const { id } = parseInput(reference, input);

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
