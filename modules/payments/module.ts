import { defineContract } from '#platform/kernel/contract.ts';
import { defineModule } from '#platform/modules/description.ts';

export const payments = defineModule({
  name: 'payments',
  folder: new URL('./', import.meta.url),
  requires: {},
  provides: defineContract('payments', {}),
  handlers: {},
  publishes: [],
  listeners: [],
  entities: [],
  resolvers: {},
  work: (unit) => unit,
  services: () => ({}),
});
