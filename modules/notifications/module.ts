import { defineContract } from '#platform/kernel/contract.ts';
import { defineModule } from '#platform/modules/description.ts';

export const notifications = defineModule({
  name: 'notifications',
  folder: new URL('./', import.meta.url),
  requires: {},
  provides: defineContract('notifications', {}),
  handlers: {},
  publishes: [],
  listeners: [],
  entities: [],
  resolvers: {},
  work: (unit) => unit,
  services: () => ({}),
});
