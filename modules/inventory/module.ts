import { defineContract } from '#platform/kernel/contract.ts';
import { defineModule } from '#platform/modules/description.ts';

export const inventory = defineModule({
  name: 'inventory',
  folder: new URL('./', import.meta.url),
  requires: {},
  provides: defineContract('inventory', {}),
  handlers: {},
  publishes: [],
  listeners: [],
  entities: [],
  resolvers: {},
  work: (unit) => unit,
  services: () => ({}),
});
