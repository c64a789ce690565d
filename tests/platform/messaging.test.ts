import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { RequestContext } from '#platform/context/request-context.ts';
import { SYSTEM } from '#platform/kernel/actor.ts';
import { Refusal, Unavailable } from '#platform/kernel/errors.ts';
import { sql } from '#platform/kernel/sql.ts';
import { pruneMessages } from '#platform/messaging/pruning.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { eventually } from '#tests/support/eventually.ts';
import { useStore } from '#tests/support/store.ts';
import { identity } from '../../modules/identity/module.ts';
import { EntryWritten, journalModule, Reminder } from './journal/module.ts';

const mishaps = new Map();
const logged = [];
const store = useStore({
  modules: [identity, journalModule(mishaps)],
  log: createLogger({}, { write: (line) => logged.push(JSON.parse(line)) }),
});

const journal = () => store.runtime.registry.hostOf('journal');
const transact = (useCase) => journal().transact(new RequestContext(SYSTEM), useCase);

function publish(key, ...numbers) {
  const entries = numbers.map((number) => EntryWritten.of({ key, number }));
  return transact(({ events }) => events.record(...entries));
}

async function heard(listener, key) {
  const rows = await store.database.query(
    'select number from journal.effects where listener = $1 and key = $2 order by id',
    [listener, key],
  );
  return rows.map((row) => row.number);
}

function hears(listener, key, numbers) {
  return eventually(async () => expect(await heard(listener, key)).toEqual(numbers));
}

function deadLetterOf(key) {
  return eventually(async () => {
    const letters = (await journal().deadLetters(100)).filter((letter) => letter.key === key);
    expect(letters).toHaveLength(1);
    return letters[0];
  });
}

function keyWith(mishap = () => undefined) {
  const key = randomUUID();
  mishaps.set(key, mishap);
  return key;
}

function post(query, headers) {
  return fetch(`${store.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ query }),
  });
}

describe('an event', () => {
  it('takes effect once, however often it is delivered', async () => {
    const key = keyWith();
    const event = { id: randomUUID(), ...EntryWritten.of({ key, number: 1 }), headers: {} };

    await Promise.all([journal().deliver([event]), journal().deliver([event])]);
    await hears('first', key, [1]);
    await journal().deliver([event]);
    await publish(key, 2);

    await hears('first', key, [1, 2]);
  });

  it('is never sent if its use case fails', async () => {
    const key = keyWith();
    const failing = transact(({ events }) => {
      events.record(EntryWritten.of({ key, number: 1 }));
      throw new Refusal('NO', 'Not today.');
    });

    await expect(failing).rejects.toThrow('Not today.');
    await publish(key, 2);
    await hears('first', key, [2]);
  });

  it('is sent even if it commits after later ones have gone', async () => {
    const [late, early] = [keyWith(), keyWith()];

    await transact(async ({ db }) => {
      const payload = JSON.stringify({ key: late, number: 1 });
      await db.run(sql`
        insert into journal.outbox (message_id, type, version, key, payload, headers)
        values (${randomUUID()}, ${EntryWritten.type}, 1, ${late}, ${payload}, '{}')
      `);
      await publish(early, 2);
      await hears('first', early, [2]);
    });

    await hears('first', late, [1]);
  });

  it('keeps its place among those of its key while its handler fails', async () => {
    const key = keyWith(({ number, attempt }) => {
      if (number % 3 === 0 && attempt < 3) throw new Error('Not yet.');
    });
    const numbers = Array.from({ length: 10 }, (_, index) => index);

    await publish(key, ...numbers);

    await hears('first', key, numbers);
    await hears('second', key, numbers);
  });
});

describe('a listener that keeps failing', () => {
  it('leaves a dead letter, holds up nothing, and handles it once replayed', async () => {
    const key = keyWith(({ listener, number }) => {
      if (listener === 'first' && number === 1) throw new Error('Out of ink.');
    });
    await publish(key, 1, 2);

    const letter = await deadLetterOf(key);
    expect(letter).toMatchObject({ listener: 'first', attempts: 3, error: 'Out of ink.' });
    await hears('first', key, [2]);
    await hears('second', key, [1, 2]);

    mishaps.delete(key);
    expect(await journal().replayDeadLetters([letter.id])).toBe(1);
    await hears('first', key, [2, 1]);
    expect(await heard('second', key)).toEqual([1, 2]);
  });

  it('gives up at once on a refusal, which would only be repeated', async () => {
    const key = keyWith(({ listener }) => {
      if (listener === 'first') throw new Refusal('NO', 'Never.');
    });
    await publish(key, 1);

    expect(await deadLetterOf(key)).toMatchObject({ attempts: 1, error: 'Never.' });
  });

  it('uses no attempts while something else is down', async () => {
    const attempts = [];
    const key = keyWith(({ listener, attempt }) => {
      if (listener === 'first' && attempts.push(attempt) <= 4) throw new Unavailable('The printer');
    });
    await publish(key, 1);

    await hears('first', key, [1]);
    expect(attempts).toEqual([1, 1, 1, 1, 1]);
  });
});

describe('a delayed job', () => {
  it('waits for its time, and holds up nothing of its key', async () => {
    const key = keyWith();
    await transact(({ jobs }) => {
      jobs.schedule(Reminder.of({ key, number: 1 }), { delayMs: 3_600_000 });
      jobs.schedule(Reminder.of({ key, number: 2 }));
    });
    await hears('first', key, [2]);

    await store.database.query(
      `update journal.inbox set run_at = run_at - interval '1 hour' where payload ->> 'key' = $1`,
      [key],
    );
    await hears('first', key, [2, 1]);
  });
});

describe('a unit of work', () => {
  it('runs again when it loses a deadlock', async () => {
    const bothHoldOne = Promise.withResolvers();
    let runs = 0;

    const count = (first, second) =>
      transact(async ({ db }) => {
        await db.run(sql`update journal.counters set value = value + 1 where name = ${first}`);
        if (++runs === 2) bothHoldOne.resolve();
        await bothHoldOne.promise;
        await db.run(sql`update journal.counters set value = value + 1 where name = ${second}`);
      });
    await Promise.all([count('left', 'right'), count('right', 'left')]);

    expect(runs).toBeGreaterThan(2);
    expect(await store.database.query('select value from journal.counters')).toEqual([
      { value: 2 },
      { value: 2 },
    ]);
  });
});

describe('pruning', () => {
  it('deletes old finished messages, and keeps dead letters and new ones', async () => {
    const [recent, old] = [
      keyWith(),
      keyWith(({ listener }) => {
        if (listener === 'first') throw new Refusal('NO', 'Never.');
      }),
    ];
    await Promise.all([publish(recent, 1), publish(old, 1)]);
    await Promise.all([deadLetterOf(old), hears('second', old, [1]), hears('first', recent, [1])]);

    const { query } = store.database;
    await query(`update journal.inbox set finished_at = '2020-01-01' where key = $1`, [old]);
    await query(`update journal.outbox set sent_at = '2020-01-01' where key = $1`, [old]);
    await pruneMessages(journal().database.pool.db, 'journal');

    const left = (table, key) => query(`select * from journal.${table} where key = $1`, [key]);
    expect(await left('inbox', old)).toMatchObject([{ status: 'dead' }]);
    expect(await left('outbox', old)).toEqual([]);
    expect(await left('inbox', recent)).toHaveLength(2);
    expect(await left('outbox', recent)).toHaveLength(1);
  });
});

describe('a correlation id', () => {
  it('comes back in the answer, and follows the event into the log of its listener', async () => {
    const key = keyWith(({ listener }) => {
      if (listener === 'first') throw new Error('Out of ink.');
    });

    const response = await post(`mutation { writeEntry(key: "${key}", number: 1) }`, {
      'x-correlation-id': 'checkout-42',
    });

    expect(response.headers.get('x-correlation-id')).toBe('checkout-42');
    expect(await deadLetterOf(key)).toMatchObject({ correlationId: 'checkout-42' });
    expect(logged).toContainEqual(
      expect.objectContaining({ module: 'journal', correlationId: 'checkout-42' }),
    );
  });

  it('is all that a client learns of a fault, whose cause is in the log', async () => {
    const response = await post('mutation { failUnexpectedly }');
    const correlationId = response.headers.get('x-correlation-id');
    const text = await response.text();

    expect(JSON.parse(text).errors).toMatchObject([
      { extensions: { code: 'INTERNAL_SERVER_ERROR', correlationId } },
    ]);
    expect(text).not.toMatch(/no_such_table|stack/);
    expect(logged.find((line) => line.correlationId === correlationId).err.message).toMatch(
      /no_such_table/,
    );
  });
});
