import { defineModule } from 'seamline';
import { access } from './access.ts';
import { allowances } from './allowances.ts';
import { notificationsContract } from './index.ts';
import { listeners } from './listeners.ts';
import { resolvers } from './resolvers.ts';
import { notificationsWork, requires } from './scope.ts';
import { closeServices, notificationsServices } from './services.ts';
import { entities } from './storage/entities.ts';

export const notifications = defineModule({
  name: 'notifications',
  folder: new URL('./', import.meta.url),
  requires,
  provides: notificationsContract,
  handlers: {},
  publishes: [],
  listeners,
  allowances,
  entities,
  // A webhook's URL often holds the receiver's token, and its answers can hold anything.
  confidential: ['kept_mail', 'webhook_endpoints.url', 'webhook_deliveries.attempts'],
  resolvers,
  access,
  work: notificationsWork,
  services: notificationsServices,
  stop: closeServices,
});
