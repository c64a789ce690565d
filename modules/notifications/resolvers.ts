import { payload, payloadOf } from 'seamline';
import { WEBHOOK_EVENT_TYPES } from './domain/webhook-events.ts';
import {
  createEndpoint,
  deleteEndpoint,
  rotateSecret,
  updateEndpoint,
} from './features/manage-endpoints.ts';
import { readMailbox } from './features/read-mailbox.ts';
import { listDeliveries, listEndpoints } from './features/read-webhooks.ts';
import { resendWebhook } from './features/resend-webhook.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { NotificationsScope } from './scope.ts';
import { readEndpoints } from './storage/webhook-reads.ts';

export const resolvers: Resolvers<NotificationsScope> = {
  Query: {
    mailbox: (_root, args, scope) => readMailbox(scope, args),
    webhookEventTypes: () => [...WEBHOOK_EVENT_TYPES],
    webhookEndpoints: (_root, _args, scope) => listEndpoints(scope),
    webhookDeliveries: (_root, args, scope) => listDeliveries(scope, args),
  },
  Mutation: {
    createWebhookEndpoint: (_root, { input }, scope) => payloadOf(createEndpoint(scope, input)),
    updateWebhookEndpoint: (_root, { input }, scope) =>
      payload('endpoint', updateEndpoint(scope, input)),
    rotateWebhookSecret: (_root, { input }, scope) => payloadOf(rotateSecret(scope, input)),
    deleteWebhookEndpoint: (_root, { input }, scope) =>
      payload('deletedId', deleteEndpoint(scope, input)),
    resendWebhook: (_root, { input }, scope) => payload('delivery', resendWebhook(scope, input)),
  },
  WebhookDelivery: {
    endpoint: ({ endpointId }, _args, { load }) => load(readEndpoints, endpointId),
  },
  WebhookAttempt: {
    at: ({ at }) => new Date(at),
  },
};
