import { once } from 'node:events';
import { connect } from 'node:net';
import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { buildSchema, parse } from 'graphql';
import { prepareDocument } from '#gateway/admission/documents.ts';
import { Rejection } from '#gateway/admission/rejection.ts';
import { readRequest } from '#gateway/admission/request.ts';
import { createHttpServer } from '#gateway/http/http-server.ts';
import { acceptedBy } from '#gateway/http/media-types.ts';
import { Arrivals } from '#gateway/limits/arrivals.ts';
import { ConcurrencyLimiter } from '#gateway/limits/concurrency-limiter.ts';
import { costOf } from '#gateway/limits/demand.ts';
import { fingerprintOf } from '#gateway/persisted/fingerprint.ts';
import { checkManifest, readManifest } from '#gateway/persisted/manifest.ts';
import { readGatewaySettings } from '#gateway/settings.ts';
import { packTopics, topicOf } from '#gateway/subscriptions/fan-out.ts';
import { clientAddressOf } from '#platform/allowances/client-address.ts';
import { createLogger } from '#platform/telemetry/logger.ts';

const holds = (property) => fc.assert(property, { seed: 20261221, numRuns: 300 });

const schema = buildSchema(`
  type Query { items(first: Int = 20): Page! item: Item }
  type Page { nodes: [Item!]! }
  type Item { id: ID! parts: [Part!]! related(first: Int): Page! }
  type Part { id: ID! item: Item! }
`);

function acceptsOrRejects(attempt) {
  try {
    attempt();
  } catch (error) {
    expect(error).toBeInstanceOf(Rejection);
  }
}

describe('a request', () => {
  it('is read or rejected, whatever JSON it holds', async () => {
    const keys = fc.constantFrom(
      'query',
      'variables',
      'extensions',
      'operationName',
      'documentId',
      'persistedQuery',
    );
    await holds(
      fc.property(fc.anything({ key: keys }), (body) => acceptsOrRejects(() => readRequest(body))),
    );
  });

  it('is prepared or rejected, whatever its text', async () => {
    const words = [
      '{',
      '}',
      '{ item {',
      'id',
      'parts',
      '...',
      '...F',
      'fragment F on Item',
      'query',
      'mutation',
      'subscription',
      '(',
      ')',
      'first:',
      '$n',
      '"',
      '\0',
      '\ud800',
    ];
    const text = fc
      .array(fc.constantFrom(...words), { maxLength: 8 })
      .map((each) => each.join(' '));
    await holds(fc.property(text, (each) => acceptsOrRejects(() => prepareDocument(schema, each))));
  });

  it.each([
    [undefined, 'application/json', false],
    [
      'application/json;q=0.9, application/graphql-response+json',
      'application/graphql-response+json',
      false,
    ],
    ['application/graphql-response+json;q=0, */*', 'application/json', false],
    ['text/event-stream, multipart/mixed', undefined, true],
  ])('that accepts %s is answered as %s', (header, type, stream) => {
    const accepted = acceptedBy(header);
    expect([accepted.single?.split(';')[0], accepted.stream]).toEqual([type, stream]);
  });
});

describe('cost', () => {
  const cost = (text, variables?) =>
    costOf(prepareDocument(schema, text).operations[0].demand, variables);

  it.each([
    ['{ item { id } }', 1],
    ['{ items { nodes { id } } }', 1 + 20],
    ['{ items(first: 5) { nodes { parts { id } } } }', 1 + 5 + 5 * 10],
    ['{ items(first: 99999) { nodes { id } } }', 1 + 250],
    ['{ item { parts { item { parts { id } } } } }', 1 + 10 + 10 + 10 * 100],
  ])('of %s is %d', (text, expected) => expect(cost(text)).toBe(expected));

  it('is the same whether sizes are literals, variables or defaults, in fragments or not', async () => {
    const size = fc.integer({ min: -5, max: 300 });
    const inline = (a, b) =>
      `{ items(first: ${a}) { nodes { related(first: ${b}) { nodes { id } } } } }`;

    await holds(
      fc.property(size, size, (a, b) => {
        const spread = `query ($a: Int, $b: Int = ${b}) { items(first: $a) { ...P } }
          fragment P on Page { nodes { ... on Item { related(first: $b) { nodes { id } } } } }`;
        expect(cost(spread, { a })).toBe(cost(inline(a, b)));
      }),
    );
  });
});

describe('the address of a client', () => {
  function addressOf(remoteAddress, forwarded, proxies = '') {
    const { SEAMLINE_TRUSTED_PROXIES } = readGatewaySettings({ SEAMLINE_TRUSTED_PROXIES: proxies });
    return clientAddressOf(
      { socket: { remoteAddress }, headers: { 'x-forwarded-for': forwarded } },
      SEAMLINE_TRUSTED_PROXIES,
    );
  }

  it.each([
    ['192.0.2.1', '203.0.113.1', '', '192.0.2.1'],
    ['192.0.2.1', '203.0.113.1', '10.0.0.0/8', '192.0.2.1'],
    ['::ffff:10.0.0.1', '203.0.113.1, 10.0.0.2', '10.0.0.0/8', '203.0.113.1'],
    ['10.0.0.1', '203.0.113.1:4711', '10.0.0.1', '203.0.113.1'],
    ['10.0.0.1', '[2001:db8::7]:4711', '10.0.0.1, ::1', '2001:db8::/64'],
    ['10.0.0.1', 'unknown', '10.0.0.1', '10.0.0.1'],
    ['2001:db8:0:1:2:3:4:5', undefined, '', '2001:db8:0:1::/64'],
  ])('from %s, forwarded for %s, trusting "%s", is %s', (peer, forwarded, proxies, expected) =>
    expect(addressOf(peer, forwarded, proxies)).toBe(expected),
  );

  it('does not depend on what the client wrote', async () => {
    await holds(
      fc.property(fc.oneof(fc.string(), fc.ipV4(), fc.ipV6()), (claim) => {
        expect(addressOf('10.0.0.1', `${claim}, 203.0.113.1`, '10.0.0.0/8')).toBe('203.0.113.1');
      }),
    );
  });
});

describe('the concurrency limiter', () => {
  it('sheds work that has waited too long, and never runs it', async () => {
    const limiter = new ConcurrencyLimiter({ running: 1, waiting: 1, patienceMs: 1 });
    const { promise, resolve } = Promise.withResolvers();
    const ran = [];

    const first = limiter.run(() => promise);
    await expect(limiter.run(async () => ran.push('late'))).rejects.toMatchObject({
      code: 'OVERLOADED',
    });
    resolve();
    await first;
    await new Promise(setImmediate);

    await limiter.run(async () => ran.push('next'));
    expect(ran).toEqual(['next']);
  });

  it('fills up with work that never waits', async () => {
    const limiter = new ConcurrencyLimiter({ running: 2, waiting: 0 });
    await limiter.run(async () => 1);
    await limiter.run(async () => 2);
    await expect(limiter.run(async () => 3)).rejects.toMatchObject({ code: 'OVERLOADED' });
  });
});

describe('work that comes while connections queue', () => {
  /** How many of `queued` connections, one a turn, had been accepted when each of two works began. */
  async function acceptedBeforeWork(queued) {
    const arrivals = new Arrivals();
    let accepted = 1;
    arrivals.noteConnection();
    const works = [1, 2].map(() => arrivals.giveWay().then(() => accepted));

    while (accepted < queued) {
      await new Promise(setImmediate);
      accepted++;
      arrivals.noteConnection();
    }
    return Promise.all(works);
  }

  it('starts once they have all been accepted', async () => {
    expect(await acceptedBeforeWork(40)).toEqual([40, 40]);
  });

  it('still starts, piece by piece, if they keep coming', async () => {
    expect(await acceptedBeforeWork(500)).toEqual([64, 128]);
  });
});

describe('a manifest', () => {
  it.each([
    ['{', 'not JSON'],
    ['[]', 'Expected a manifest'],
    [
      '{"format":"apollo-persisted-query-manifest","version":2,"operations":[]}',
      'Expected a manifest',
    ],
    ['{}', 'no documents'],
    ['{"a b":"{ item { id } }"}', 'without spaces'],
    ['{"a":"{ item { id } } # \\u0000"}', 'NUL'],
    ['{"a":"{ item { id } }","sha256:a":"{ __typename }"}', 'two documents'],
    ['{"a":"mutation { x }"}', 'no mutations'],
  ])('%s is refused', (content, problem) => {
    expect(() => checkManifest(schema, readManifest(content))).toThrow(problem);
  });

  it('tells documents apart by all but their layout', () => {
    const of = (text) => fingerprintOf(parse(text));
    expect(of('query { a(x: "b c") }')).toBe(of('{a(x:"b c"),}'));
    expect(of('{ a(x: "b c") }')).not.toBe(of('{ a(x: "b  c") }'));
  });
});

it('packs any topics into notifications that PostgreSQL takes, and loses none', async () => {
  const keys = fc.array(fc.string({ unit: 'binary', maxLength: 150, size: 'max' }), {
    maxLength: 200,
    size: 'max',
  });

  await fc.assert(
    fc.property(keys, (each) => {
      const topics = each.map((key) => topicOf('field', key));
      const payloads = packTopics(topics);
      expect(payloads.flatMap((payload) => payload.split(' '))).toEqual(topics);
      expect(payloads.filter((payload) => Buffer.byteLength(payload) >= 8000)).toEqual([]);
    }),
    { seed: 20261221, numRuns: 20 },
  );
});

it.each([
  ['SEAMLINE_CORS_ORIGINS', 'https://shop.example.com/'],
  ['SEAMLINE_TRUSTED_PROXIES', 'proxy.example.com'],
  ['SEAMLINE_OPERATIONS', 'closed'],
])('names a bad %s', (name, value) => {
  expect(() => readGatewaySettings({ [name]: value })).toThrow(`Bad setting ${name}`);
});

it('closes a server without waiting for a connection that was never used', async () => {
  const server = createHttpServer(createLogger({}));
  await server.listen({ host: '127.0.0.1', port: 0 });
  const unused = connect(server.addresses()[0].port, '127.0.0.1');
  await once(server.server, 'connection');

  await Promise.all([server.close(), once(unused, 'close')]);
  expect(unused.bytesRead).toBe(0);
}, 30_000);
