import { defineContract } from '#platform/kernel/contract.ts';
import { defineModule } from '#platform/modules/description.ts';

export const orders = defineModule({
  name: 'orders',
  folder: new URL('./', import.meta.url),
  requires: {},
  provides: defineContract('orders', {}),
  handlers: {},
  publishes: [],
  listeners: [],
  entities: [],
  resolvers: {},
  work: (unit) => unit,
  services: () => ({}),
});
