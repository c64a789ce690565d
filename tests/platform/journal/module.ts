import { z } from 'zod';
import { defineContract } from '#platform/kernel/contract.ts';
import { defineEvent, defineJob } from '#platform/kernel/message.ts';
import { sql } from '#platform/kernel/sql.ts';
import { listener, on } from '#platform/messaging/listeners.ts';
import { defineModule } from '#platform/modules/description.ts';

const entry = { version: 1, key: 'key', data: z.object({ key: z.string(), number: z.int() }) };

export const EntryWritten = defineEvent('journal.EntryWritten', entry);
export const Reminder = defineJob('journal.Reminder', entry);

/**
 * A module with no business in it, for testing the platform. Each of its two listeners writes down
 * what it hears, and then calls the `mishaps` entry for that key, which can make it fail.
 */
export function journalModule(mishaps) {
  function recorder(name) {
    async function record({ db }, { key, number }, { attempt }) {
      await db.run(
        sql`insert into journal.effects (listener, key, number) values (${name}, ${key}, ${number})`,
      );
      mishaps.get(key)?.({ listener: name, number, attempt });
    }

    const retry = { attempts: 3, firstDelayMs: 5, longestDelayMs: 20 };
    return listener(name, [on(EntryWritten, record), on(Reminder, record)], retry);
  }

  return defineModule({
    name: 'journal',
    folder: new URL('./', import.meta.url),
    requires: {},
    provides: defineContract('journal', {}),
    handlers: {},
    publishes: [EntryWritten],
    listeners: [recorder('first'), recorder('second')],
    entities: [],
    resolvers: {
      Mutation: {
        writeEntry: (_, data, { transact }) =>
          transact(({ events }) => events.record(EntryWritten.of(data))),
        failUnexpectedly: (_, _args, { db }) => db.run(sql`select from journal.no_such_table`),
      },
    },
    work: (unit) => unit,
    services: () => ({}),
  });
}
