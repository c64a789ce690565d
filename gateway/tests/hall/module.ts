import { commerceModules as modules } from '#app/modules.ts';
import { defineContract } from '#platform/kernel/contract.ts';
import { Refusal } from '#platform/kernel/errors.ts';
import { sql } from '#platform/kernel/sql.ts';
import { defineModule } from '#platform/modules/description.ts';

/** What the module has been asked to do, for a test to see. */
export const visits = { steps: [], reflections: 0, door: Promise.withResolvers() };

export function forgetVisits() {
  Object.assign(visits, { steps: [], reflections: 0, door: Promise.withResolvers() });
}

function hallOf({ mirrors, text = '' }) {
  const numbers = Array.from({ length: mirrors }, (_, number) => number);
  const hall = { text, numbers, mirrors: [] };
  hall.mirrors = numbers.map((number) => ({ number, text, in: hall }));
  return hall;
}

async function waitAtDoor(scope) {
  visits.steps.push('waiting');
  await visits.door.promise;
  await scope.db.rows(sql`select 1`).then(
    () => visits.steps.push('read'),
    ({ code }) => visits.steps.push(code),
  );
}

const module = defineModule({
  name: 'hall',
  folder: new URL('./', import.meta.url),
  requires: {},
  provides: defineContract('hall', {}),
  handlers: {},
  publishes: [],
  listeners: [],
  entities: [],
  subscriptions: { hallChanged: { events: [], keyArgument: 'mirrors', query: 'hall' } },
  work: (unit) => unit,
  services: () => ({}),
  resolvers: {
    Query: {
      hall: (_root, args) => hallOf(args),
      read: async (_root, { rows }, { db }) =>
        (await db.rows(sql`select repeat('x', 1000), generate_series(1, ${rows}::int)`)).length,
      wait: (_root, _args, scope) => waitAtDoor(scope).then(() => hallOf({ mirrors: 1 })),
      count: (_root, { of }) => of.length,
    },
    Mutation: {
      async polish(_root, { mirrors, slow, refuse }, scope) {
        if (refuse) return { errors: [{ code: 'TOO_DUSTY', message: 'It is too dusty.' }] };

        if (slow) await waitAtDoor(scope);
        visits.steps.push('polished');
        return { hall: hallOf({ mirrors }), errors: [] };
      },
    },
    Mirror: {
      hall(mirror) {
        visits.reflections++;
        return mirror.in;
      },
      isClear() {
        visits.reflections++;
        return visits.door.promise.then(() => true);
      },
      crack() {
        throw new Refusal('CRACKED', 'The mirror is cracked.');
      },
    },
  },
});

/** A store with accounts, and a module that can give an answer of any size. */
export const hallModules = [modules.find(({ name }) => name === 'identity'), module];
