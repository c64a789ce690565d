import { payload, payloadOf, withInput } from 'seamline';
import { WEBHOOK_EVENT_TYPES } from './domain/webhook-events.ts';
import {
  createEndpoint,
  createInput,
  deleteEndpoint,
  endpointReference,
  rotateSecret,
  updateEndpoint,
  updateInput,
} from './features/manage-endpoints.ts';
import { mailboxArguments, readMailbox } from './features/read-mailbox.ts';
import {
  listDeliveries,
  logArguments,
  resendInput,
  resendWebhook,
} from './features/webhook-log.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { NotificationsScope } from './scope.ts';
import { readAllEndpoints, readEndpoints } from './storage/webhook-reads.ts';

export const resolvers: Resolvers<NotificationsScope> = {
  Query: {
    mailbox: (_root, args, scope) =>
      withInput(mailboxArguments, args, (parsed) => readMailbox(scope, parsed)),
    webhookEventTypes: () => [...WEBHOOK_EVENT_TYPES],
    webhookEndpoints: (_root, _args, { db }) => readAllEndpoints(db),
    webhookDeliveries: (_root, args, scope) =>
      withInput(logArguments, args, (parsed) => listDeliveries(scope, parsed)),
  },
  Mutation: {
    createWebhookEndpoint: (_root, { input }, scope) =>
      payloadOf(withInput(createInput, input, (parsed) => createEndpoint(scope, parsed))),
    updateWebhookEndpoint: (_root, { input }, scope) =>
      payload(
        'endpoint',
        withInput(updateInput, input, (parsed) => updateEndpoint(scope, parsed)),
      ),
    rotateWebhookSecret: (_root, { input }, scope) =>
      payloadOf(withInput(endpointReference, input, (parsed) => rotateSecret(scope, parsed))),
    deleteWebhookEndpoint: (_root, { input }, scope) =>
      payload(
        'deletedId',
        withInput(endpointReference, input, (parsed) => deleteEndpoint(scope, parsed)),
      ),
    resendWebhook: (_root, { input }, scope) =>
      payload(
        'delivery',
        withInput(resendInput, input, (parsed) => resendWebhook(scope, parsed)),
      ),
  },
  WebhookDelivery: {
    endpoint: ({ endpointId }, _args, { load }) => load(readEndpoints, endpointId),
  },
  WebhookAttempt: {
    at: ({ at }) => new Date(at),
  },
};
