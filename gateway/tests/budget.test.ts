import { request } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterEach, beforeAll, beforeEach, describe, expect, it, jest } from '@jest/globals';
import * as fc from 'fast-check';
import { parse } from 'graphql';
import { Budget } from '#platform/budget/budget.ts';
import { jsonInTurns } from '#platform/budget/json.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import { GUEST } from '#platform/kernel/actor.ts';
import { eventually } from '#tests/support/eventually.ts';
import { place, useTopology } from '#tests/support/topologies.ts';
import { forgetVisits, hallModules, visits } from './hall/module.ts';
import { exchange, nextOf, post, STREAM_CLIENTS } from './requests.ts';
import { useServer } from './servers.ts';

const OBJECTS = 10_000;
const BYTES = 2_000_000;

const store = useTopology({
  modules: hallModules,
  extracted: ['hall'],
  env: { SEAMLINE_MAX_ANSWER_OBJECTS: `${OBJECTS}`, SEAMLINE_MAX_ANSWER_BYTES: `${BYTES}` },
});
const options = { modules: hallModules, role: 'web' };
const hasty = useServer(store, { SEAMLINE_MAX_REQUEST_MS: '1500' }, options);
const narrow = useServer(store, { SEAMLINE_MAX_RUNNING: '1', SEAMLINE_MAX_WAITING: '1' }, options);

const stops = jest.spyOn(Budget.prototype, 'stop');
beforeEach(() => {
  forgetVisits();
  stops.mockClear();
});
afterEach(() => visits.door.resolve());

const aliased = (count, field) =>
  Array.from({ length: count }, (_, n) => `a${n}: ${field}`).join(' ');
const inHall = (mirrors, fields) =>
  `query ($text: String) { hall(mirrors: ${mirrors}, text: $text) { ${fields} } }`;

const MIRRORS_IN_MIRRORS = 'mirrors { hall { mirrors { number } } }';
const KILOBYTE = 'x'.repeat(1000);

const TOO_MUCH = [
  ['lists in lists', 'objects', inHall(1000, MIRRORS_IN_MIRRORS)],
  ['one long list', 'objects', inHall(OBJECTS + 1, 'mirrors { number }')],
  ['aliased texts', 'bytes', inHall(20, `mirrors { ${aliased(200, 'text')} }`), KILOBYTE],
  ['texts of wide characters', 'bytes', inHall(800, 'mirrors { text }'), '語'.repeat(1000)],
  ['texts that need escapes', 'bytes', inHall(1100, 'mirrors { text }'), '"'.repeat(1000)],
  ['a long alias', 'bytes', inHall(100, `mirrors { ${'a'.repeat(30_000)}: number }`)],
  ['lists of scalars', 'values', inHall(300, 'mirrors { hall { numbers } }')],
  ['many small fields', 'values', inHall(400, `mirrors { ${aliased(200, '__typename')} }`)],
  ['an error in each field', 'errors', inHall(30, `mirrors { ${aliased(200, 'crack')} }`)],
  ['errors with long paths', 'bytes', inHall(100, `${'a'.repeat(30_000)}: mirrors { crack }`)],
  ['a large read', 'reads', '{ read(rows: 100000000) }'],
  ['many reads', 'reads', `{ ${aliased(200, 'read(rows: 500)')} }`],
];

function stoppedBy(limit) {
  const message = expect.stringContaining(`past the ${limit} limit of`);
  return { data: null, errors: [{ message, extensions: { code: 'LIMIT_EXCEEDED', limit } }] };
}

/** Sends a request, and gives the function that cuts its connection. */
function sendToAbandon({ url }, query) {
  const sent = request(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
  });
  sent.on('error', () => undefined).end(JSON.stringify({ query }));
  return () => sent.destroy();
}

const stepsAre = (...steps) => eventually(() => expect(visits.steps).toEqual(steps));

describe.each(['in a process of its own', 'in the monolith'])('with the module %s', (where) => {
  const isExtracted = where !== 'in the monolith';
  beforeAll(async () => {
    if (!isExtracted) await place(store, 'hall', 'monolith');
  });

  /** Until each process that works on a request has heard that it is to stop. */
  const allHaveStopped = () =>
    eventually(() => expect(new Set(stops.mock.contexts).size).toBe(isExtracted ? 2 : 1));

  describe('an answer', () => {
    it.each(TOO_MUCH.map(([what, limit, query, text]) => ({ what, limit, query, text })))(
      'of $what is stopped by the $limit limit',
      async ({ limit, query, text }) => {
        // The second is compiled, if it can be.
        for (let n = 0; n < 2; n++) {
          const answer = await post(store, { query, variables: { text } });
          expect(answer).toMatchObject({ status: 200, ...stoppedBy(limit) });
        }
        expect(await store.guest.query('{ read(rows: 3) }')).toEqual({ read: 3 });
      },
    );

    it('is stopped early, and names the limit that the operator set', async () => {
      const answer = await post(store, {
        query: inHall(3000, 'mirrors { hall { mirrors { hall { text } } } }'),
      });

      expect(answer).toMatchObject({ limit: 'objects', max: OBJECTS });
      expect(visits.reflections).toBeLessThan(OBJECTS);
    });

    it('that is within the limits comes whole and in order', async () => {
      const query = inHall(4000, 'mirrors { number hall { text } }');

      for (let n = 0; n < 2; n++) {
        const { data, errors } = await post(store, { query, variables: { text: 'Mine' } });
        expect(errors).toBeUndefined();
        expect(data.hall.mirrors).toEqual(
          Array.from({ length: 4000 }, (_, number) => ({
            number,
            hall: { text: 'Mine' },
          })),
        );
      }
    });

    it('keeps each of some hundred errors beside its null', async () => {
      const { data, errors } = await post(store, { query: inHall(300, 'mirrors { crack }') });

      expect(data.hall.mirrors).toEqual(Array.from({ length: 300 }, () => ({ crack: null })));
      expect(new Set(errors.map(({ path }) => path.join('.'))).size).toBe(300);
    });

    it('counts a large argument for each field that gets it', async () => {
      const query = `query ($of: [Int!]!) { ${aliased(200, 'count(of: $of)')} }`;
      const variables = { of: Array.from({ length: 1000 }, () => 0) };
      expect(await post(store, { query, variables })).toMatchObject(stoppedBy('values'));
    });

    it.each(Object.keys(STREAM_CLIENTS))('is limited over %s, in each event too', async (name) => {
      const client = STREAM_CLIENTS[name](store);
      const subscription = `subscription { hallChanged(mirrors: 1000) { ${MIRRORS_IN_MIRRORS} } }`;

      for (const query of [inHall(1000, MIRRORS_IN_MIRRORS), subscription]) {
        expect(await nextOf(client.iterate({ query }))).toMatchObject({ limit: 'objects' });
      }
      await client.dispose();
    });

    it('to mutations says which took effect, and the later ones do not run', async () => {
      const query = `mutation {
        small: polish { hall { text } }
        refused: polish(refuse: true) { hall { text } }
        large: polish(mirrors: 1000) { hall { ${MIRRORS_IN_MIRRORS} } }
        later: polish { hall { text } }
      }`;
      const answer = await post(store, { query });

      expect(answer).toMatchObject({ ...stoppedBy('objects'), tookEffect: ['small', 'large'] });
      expect(answer.errors[0].message).toContain('took effect, and no others: small, large.');
      expect(visits.steps).toEqual(['polished', 'polished']);
    });
  });

  describe('a request whose client has gone', () => {
    it('starts no statement', async () => {
      const abandon = sendToAbandon(store, '{ wait { text } }');
      await stepsAre('waiting');
      abandon();
      await allHaveStopped();

      visits.door.resolve();
      await stepsAre('waiting', 'CLIENT_GONE');
    });

    it('finishes the use case under way, and starts no other', async () => {
      const abandon = sendToAbandon(
        store,
        'mutation { a: polish(slow: true) { hall { mirrors { hall { text } } } } b: polish { hall { text } } }',
      );
      await stepsAre('waiting');
      abandon();
      await allHaveStopped();

      visits.door.resolve();
      await stepsAre('waiting', 'read', 'polished');
      await store.guest.query('{ read(rows: 1) }');
      expect(visits).toMatchObject({ steps: ['waiting', 'read', 'polished'], reflections: 0 });
    });

    it.each([
      ['closes its WebSocket', (client) => client.terminate()],
      ['completes its operation', (_client, unsubscribe) => unsubscribe()],
    ])('stops when it %s', async (_how, leave) => {
      const client = STREAM_CLIENTS['graphql-ws'](store, {}, { lazyCloseTimeout: 60_000 });
      const sink = { next: () => undefined, error: () => undefined, complete: () => undefined };
      const unsubscribe = client.subscribe({ query: '{ wait { text } }' }, sink);
      await stepsAre('waiting');
      leave(client, unsubscribe);
      await allHaveStopped();

      visits.door.resolve();
      await stepsAre('waiting', 'CLIENT_GONE');
      await Promise.allSettled([client.dispose()]);
    });
  });

  it('a request that has timed out starts no statement', async () => {
    expect(await post(hasty, { query: '{ wait { text } }' })).toMatchObject({
      status: 504,
      code: 'TIMEOUT',
    });
    await allHaveStopped();

    visits.door.resolve();
    await stepsAre('waiting', isExtracted ? 'CLIENT_GONE' : 'TIMEOUT');
  });
});

it('drops a request that is abandoned in the queue, and frees its place', async () => {
  const first = post(narrow, { query: '{ wait { text } }' });
  await stepsAre('waiting');

  const abandon = sendToAbandon(narrow, 'mutation { polish { hall { text } } }');
  // While the queue is full, a request is shed before it is found to be malformed.
  const statusIs = (status) =>
    eventually(async () => expect((await post(narrow, '{')).status).toBe(status));
  await statusIs(503);
  abandon();
  await statusIs(400);

  visits.door.resolve();
  await first;
  await post(narrow, { query: '{ read(rows: 1) }' });
  expect(visits.steps).toEqual(['waiting', 'read']);
});

it('limits introspection', async () => {
  const query = `{ __schema { types { fields { ${aliased(190, 'type { name }')} } } } }`;
  expect(await post(store, { query })).toMatchObject(stoppedBy('objects'));
});

it('refuses variables with too many list items, however they are nested', async () => {
  const body = (list) => `{"query": "{ __typename }", "variables": {"unused": ${list}}}`;

  for (const list of [`[${'0,'.repeat(50_000)}0]`, '['.repeat(60_000) + ']'.repeat(60_000)]) {
    expect(await post(store, body(list))).toMatchObject({ status: 400, limit: 'items' });
  }
});

it('writes JSON in turns as JSON.stringify writes it at once', async () => {
  const values = fc.anything({ withDate: true, withNullPrototype: true, stringUnit: 'binary' });

  await fc.assert(
    fc.asyncProperty(values, async (data) => {
      expect(String(await jsonInTurns({ data }, 20))).toBe(JSON.stringify({ data }));
    }),
    { seed: 2027, numRuns: 200 },
  );
});

describe('a subgraph behind a third-party router', () => {
  async function route(module, query, variables?) {
    const token = await store.runtime.tokens.issue(module, 'gateway', 60);
    const headers = { 'content-type': 'application/json', 'x-seamline-service-token': token };
    const url = `${store.url}/internal/${module}/subgraph`;
    return exchange(url, { method: 'POST', headers }, JSON.stringify({ query, variables }));
  }

  it('limits its own answer', async () => {
    expect(await route('hall', inHall(1000, MIRRORS_IN_MIRRORS))).toMatchObject(
      stoppedBy('objects'),
    );
  });

  it('limits the entities that it is asked for', async () => {
    const query = 'query ($of: [_Any!]!) { _entities(representations: $of) { __typename } }';
    const of = Array.from({ length: OBJECTS + 1 }, () => ({ __typename: 'Account', id: 'none' }));
    expect(await route('identity', query, { of })).toMatchObject(stoppedBy('objects'));
  });
});

describe.each(['compiled', 'interpreted', 'planned'])('%s execution', (strategy) => {
  async function execute(document, variables = {}) {
    const budget = new Budget({ objects: 1_000_000, bytes: 100_000_000 });
    const requestContext = new RequestContext(GUEST, undefined, { budget });
    const { data } = await store.executor.execute(
      { document, variables, requestContext },
      strategy,
    );
    return { data, budget };
  }

  it('counts the objects of an answer exactly, and its bytes to within a tenth', async () => {
    const document = parse(
      'query ($n: Int!, $text: String) { hall(mirrors: $n, text: $text) { numbers mirrors { n: number text hall { __typename text } } } }',
    );
    const halls = fc.record({
      n: fc.integer({ min: 20, max: 200 }),
      text: fc.string({ unit: 'grapheme', size: 'medium' }),
    });

    await fc.assert(
      fc.asyncProperty(halls, async (variables) => {
        const { data, budget } = await execute(document, variables);

        expect(budget.answer.objects).toBe(1 + 2 * variables.n);
        const ratio = budget.answer.bytes / Buffer.byteLength(JSON.stringify(data));
        expect(Math.abs(ratio - 1)).toBeLessThan(0.1);
      }),
      { seed: 2027, numRuns: 25 },
    );
  });

  it('begins no more fields while many thousand are waiting for one read', async () => {
    const done = execute(
      parse(`{ hall(mirrors: 300) { mirrors { ${aliased(100, 'isClear')} } } }`),
    );
    await eventually(() => expect(visits.reflections).toBeGreaterThan(0));
    for (let turns = 0; turns < 50; turns++) await nextTurn();
    expect(visits.reflections).toBeLessThan(15_000);

    visits.door.resolve();
    expect((await done).data.hall.mirrors[299].a99).toBe(true);
  });

  it('lets other work run while it builds a large answer from memory', async () => {
    const document = parse(`{ hall(mirrors: 150) { ${MIRRORS_IN_MIRRORS} } }`);
    await execute(document);

    let turns = 0;
    let isDone = false;
    const done = execute(document).finally(() => (isDone = true));
    for (; !isDone; turns++) await nextTurn();

    expect((await done).data.hall.mirrors[149].hall.mirrors).toHaveLength(150);
    expect(turns).toBeGreaterThan(5);
  });
});
