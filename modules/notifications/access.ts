import { type AccessRules, anyone, staffOnly } from 'seamline';
import type { Resolvers } from './resolvers.generated.ts';
import type { NotificationsScope } from './scope.ts';

export const access: AccessRules<Resolvers<NotificationsScope>> = {
  Query: {
    mailbox: staffOnly,
    webhookEventTypes: anyone,
    webhookEndpoints: staffOnly,
    webhookDeliveries: staffOnly,
  },
  Mutation: {
    createWebhookEndpoint: staffOnly,
    updateWebhookEndpoint: staffOnly,
    rotateWebhookSecret: staffOnly,
    deleteWebhookEndpoint: staffOnly,
    resendWebhook: staffOnly,
  },
};
