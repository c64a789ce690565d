import { defineContract } from '#platform/kernel/contract.ts';
import { defineModule } from '#platform/modules/description.ts';

export const catalog = defineModule({
  name: 'catalog',
  folder: new URL('./', import.meta.url),
  requires: {},
  provides: defineContract('catalog', {}),
  handlers: {},
  publishes: [],
  listeners: [],
  entities: [],
  resolvers: {},
  work: (unit) => unit,
  services: () => ({}),
});
