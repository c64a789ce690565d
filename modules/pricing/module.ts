import { defineContract } from '#platform/kernel/contract.ts';
import { defineModule } from '#platform/modules/description.ts';

export const pricing = defineModule({
  name: 'pricing',
  folder: new URL('./', import.meta.url),
  requires: {},
  provides: defineContract('pricing', {}),
  handlers: {},
  publishes: [],
  listeners: [],
  entities: [],
  resolvers: {},
  work: (unit) => unit,
  services: () => ({}),
});
