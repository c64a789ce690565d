import { defineContract } from '#platform/kernel/contract.ts';
import { defineModule } from '#platform/modules/description.ts';

export const shipments = defineModule({
  name: 'shipments',
  folder: new URL('./', import.meta.url),
  requires: {},
  provides: defineContract('shipments', {}),
  handlers: {},
  publishes: [],
  listeners: [],
  entities: [],
  resolvers: {},
  work: (unit) => unit,
  services: () => ({}),
});
