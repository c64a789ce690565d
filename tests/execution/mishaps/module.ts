import { randomUUID } from 'node:crypto';
import { defineContract } from '#platform/kernel/contract.ts';
import { AccessDenied, Unavailable } from '#platform/kernel/errors.ts';
import { defineModule } from '#platform/modules/description.ts';

const missing = { id: randomUUID() };

/** A module whose fields fail or point at nothing. `present` gives a variant that exists. */
export function mishapsModule(present) {
  const both = () => [{ id: present().id }, missing];

  return defineModule({
    name: 'mishaps',
    folder: new URL('./', import.meta.url),
    requires: {},
    provides: defineContract('mishaps', {}),
    handlers: {},
    publishes: [],
    listeners: [],
    entities: [],
    resolvers: {
      Query: { shelf: () => ({ label: 'Window', missing }) },
      Shelf: {
        present: () => ({ id: present().id }),
        mixed: both,
        strict: both,
        broken: () => Promise.reject(new Error('A bug.')),
        forbidden: () => Promise.reject(new AccessDenied('FORBIDDEN', 'Not for you.')),
      },
      Variant: { unavailable: () => Promise.reject(new Unavailable('The provider')) },
    },
    work: (unit) => unit,
    services: () => ({}),
  });
}
