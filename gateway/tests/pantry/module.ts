import { z } from 'zod';
import { commerceModules as modules } from '#app/modules.ts';
import { accountIdOf } from '#platform/kernel/actor.ts';
import { defineContract } from '#platform/kernel/contract.ts';
import { Refusal, Unavailable } from '#platform/kernel/errors.ts';
import { defineEvent } from '#platform/kernel/message.ts';
import { defineModule } from '#platform/modules/description.ts';

const JarFilled = defineEvent('pantry.JarFilled', {
  version: 1,
  key: 'id',
  data: z.object({ id: z.string() }),
});

/** What the module holds and what has been asked of it, for a test to see and change. */
export const pantry = {
  jars: new Map(),
  resolverRuns: 0,
  isDown: false,
  door: Promise.withResolvers(),
};

function counted(resolve) {
  return (source, args, scope) => {
    pantry.resolverRuns++;
    return resolve(args, scope);
  };
}

function jarFor({ id }, { actor }) {
  if (pantry.isDown) throw new Unavailable('The pantry');

  const jar = pantry.jars.get(id.toLowerCase());
  return jar?.owner == null || jar.owner === accountIdOf(actor) ? jar : null;
}

const module = defineModule({
  name: 'pantry',
  folder: new URL('./', import.meta.url),
  requires: {},
  provides: defineContract('pantry', {}),
  handlers: {},
  publishes: [JarFilled],
  listeners: [],
  entities: [],
  subscriptions: { jarChanged: { events: [JarFilled], keyArgument: 'id', query: 'jar' } },
  work: (unit) => unit,
  services: () => ({}),
  resolvers: {
    Query: {
      jar: counted(jarFor),
      jars: counted(() => ({ nodes: [] })),
      wait: counted(() => pantry.door.promise),
      fail: counted(() => Promise.reject(new Refusal('EMPTY', 'The pantry is empty.'))),
    },
    Mutation: {
      fillJar: counted(async ({ input }, scope) => {
        const jar = { neighbours: [], ...pantry.jars.get(input.id), ...input };
        pantry.jars.set(jar.id, jar);
        await scope.transact(({ events }) => events.record(JarFilled.of({ id: jar.id })));
        return { jar, errors: [] };
      }),
    },
  },
});

/** A store with accounts and keys, and one small module whose resolvers a test controls. */
export const pantryModules = [modules.find(({ name }) => name === 'identity'), module];
