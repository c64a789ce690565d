import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, describe, expect, it } from '@jest/globals';
import { parse } from 'graphql';
import { catalogContract } from 'seamline/modules/catalog';
import { commerceModules as modules } from '#app/modules.ts';
import { startServer } from '#app/server.ts';
import { Control } from '#ops/extraction/control.ts';
import { relocate } from '#ops/extraction/relocate.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import { SYSTEM } from '#platform/kernel/actor.ts';
import { Unavailable } from '#platform/kernel/errors.ts';
import { incompatibilities } from '#platform/remote/profile.ts';
import { ServiceTokens } from '#platform/remote/service-tokens.ts';
import { createDatabase } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { place, useTopology } from '#tests/support/topologies.ts';

const SEAMLINE_SECRET = randomBytes(32).toString('hex');
const store = useTopology({ extracted: ['catalog'], env: { SEAMLINE_SECRET } });

const BODIES = {
  subgraph: { query: '{ _service { sdl } }' },
  contract: { operation: 'variants', version: 1, input: [] },
  inbox: { events: [] },
  'dead-letters': { limit: 1 },
  'dead-letters/replay': { ids: [] },
  profile: {},
};

const asHeader = (actor) => Buffer.from(JSON.stringify(actor)).toString('base64url');

async function post(route, token, { module = 'catalog', body = BODIES[route], headers = {} } = {}) {
  const response = await fetch(`${store.servers.catalog.url}/internal/${module}/${route}`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'x-seamline-actor': asHeader(SYSTEM),
      ...(token && { 'x-seamline-service-token': token }),
      ...headers,
    },
    body: JSON.stringify(body),
  });
  return { status: response.status, ...JSON.parse(await response.text()) };
}

const issue = (module, bearer = 'store', seconds = 600) =>
  store.runtime.tokens.issue(module, bearer, seconds);

describe.each(Object.keys(BODIES))('the %s route', (route) => {
  it('answers a token made out to its module', async () => {
    expect((await post(route, await issue('catalog'))).status).toBe(200);
  });

  it.each([
    ['is missing', () => undefined],
    ['has expired', () => issue('catalog', 'store', -1)],
    ['is not made out to catalog', () => issue('orders')],
    ['is not valid', () => new ServiceTokens(randomBytes(32)).issue('catalog', 'store', 600)],
    ['is not valid', () => store.staff.token],
  ])('refuses a token that %s', async (problem, tokenOf) => {
    expect(await post(route, await tokenOf())).toMatchObject({
      status: 401,
      errors: [{ message: `The service token ${problem}.` }],
    });
  });
});

it('refuses a token that it took before, once it has expired', async () => {
  const token = await issue('catalog', 'store', 4);

  expect((await post('inbox', token)).status).toBe(200);
  await eventually(async () => expect((await post('inbox', token)).status).toBe(401));
});

it("lets a gateway's token reach the subgraph alone, and never say who is calling", async () => {
  const token = await issue('catalog', 'gateway');
  const body = {
    query: `mutation { updateProduct(input: { id: "${randomUUID()}" }) { errors { code } } }`,
  };

  expect((await post('contract', token)).status).toBe(403);
  expect((await post('inbox', token)).status).toBe(403);
  expect((await post('subgraph', token, { body })).errors).toMatchObject([
    { extensions: { code: 'UNAUTHENTICATED' } },
  ]);
  expect(
    (await post('subgraph', token, { body, headers: store.staff.headers })).errors,
  ).toBeUndefined();
});

it('says what is wrong with a request that it cannot run', async () => {
  const token = await issue('catalog');
  const codeFor = async (query) =>
    (await post('subgraph', token, { body: { query } })).errors[0].extensions.code;

  expect(await codeFor('{')).toBe('GRAPHQL_PARSE_FAILED');
  expect(await codeFor('{ nothing }')).toBe('GRAPHQL_VALIDATION_FAILED');
  expect((await post('inbox', token, { body: { events: [{}] } })).status).toBe(400);
  expect(
    (await post('contract', token, { headers: { 'x-seamline-actor': 'nobody' } })).status,
  ).toBe(400);
  expect((await post('inbox', await issue('orders'), { module: 'orders' })).status).toBe(421);
});

it('serves no public API from the process of one module', async () => {
  expect((await fetch(`${store.servers.catalog.url}/graphql?query={__typename}`)).status).toBe(404);
});

it('lists and replays the dead letters of a module in another process', async () => {
  const [{ id }] = await store.database.query(
    `insert into catalog.inbox (message_id, listener, type, version, payload, headers, status, finished_at)
     values ($1, 'gone', 'catalog.Gone', 1, '{}', '{}', 'dead', now()) returning id`,
    [randomUUID()],
  );
  const catalog = store.runtime.registry.endpointOf('catalog');

  expect(await catalog.deadLetters(10)).toMatchObject([{ id, listener: 'gone' }]);
  expect(await catalog.replayDeadLetters([id])).toBe(1);
  expect(await catalog.deadLetters(10)).toEqual([]);
});

describe('a call to a process that misbehaves', () => {
  const cleanUps = [];
  afterEach(async () => {
    await place(store, 'catalog', [store.servers.catalog.url]);
    for (const cleanUp of cleanUps.splice(0)) await cleanUp();
  });

  /** Puts a server that does `answer` in the place of catalog, and returns the requests that it gets. */
  async function testDouble(answer, ...otherUrls) {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request);
      answer(response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    cleanUps.push(() => server.close().closeAllConnections());

    await place(store, 'catalog', [`http://127.0.0.1:${server.address().port}`, ...otherUrls]);
    return requests;
  }

  const dropConnection = (response) => response.destroy();
  const readVariant = (runtime = store.runtime) =>
    runtime.clientOf(catalogContract).variants([randomUUID()]);
  const execute = (text, requestContext = new RequestContext(SYSTEM)) =>
    store.runtime.registry.endpointOf('catalog').execute({ document: parse(text) }, requestContext);

  it('carries the caller and the correlation id', async () => {
    const requests = await testDouble((response) => response.end('{"data":{}}'));
    const actor = { kind: 'customer', accountId: randomUUID() };

    await execute('{ __typename }', new RequestContext(actor, 'checkout-17'));
    expect(requests[0].headers).toMatchObject({
      'x-correlation-id': 'checkout-17',
      'x-seamline-actor': asHeader(actor),
    });
  });

  it('is sent again after a lost connection, unless it is a mutation', async () => {
    const requests = await testDouble(dropConnection);

    await expect(execute('mutation { __typename }')).rejects.toBeInstanceOf(Unavailable);
    expect(requests).toHaveLength(1);
    await expect(execute('{ __typename }')).rejects.toBeInstanceOf(Unavailable);
    expect(requests).toHaveLength(4);
  });

  it('goes to another replica, and soon leaves the failing one alone', async () => {
    const requests = await testDouble(dropConnection, store.servers.catalog.url);

    for (let calls = 0; calls < 60; calls++) expect(await readVariant()).toEqual([null]);
    expect(requests.length).toBeGreaterThanOrEqual(5);
    expect(requests.length).toBeLessThan(25);
  });

  it("passes on the module's own outage without trying again", async () => {
    const failure = { kind: 'unavailable', message: 'Stripe is unavailable. Try again shortly.' };
    const requests = await testDouble((response) =>
      response.writeHead(503).end(JSON.stringify({ failure })),
    );

    const error = await readVariant().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Unavailable);
    expect([error.message, requests.length]).toEqual([failure.message, 1]);
  });

  it('ends at its deadline', async () => {
    const environment = { ...store.environment, SEAMLINE_REMOTE_TIMEOUT_MS: '200' };
    const impatient = await startServer({ environment, modules, only: 'orders' });
    cleanUps.push(() => impatient.stop());
    await testDouble(() => undefined);

    const error = await readVariant(impatient.runtime).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Unavailable);
    expect(error.cause.message).toContain('no answer within 200 ms');
  });

  it('outlasts its deadline while data is frozen for a move', async () => {
    const environment = { ...store.environment, SEAMLINE_REMOTE_TIMEOUT_MS: '200' };
    const impatient = await startServer({ environment, modules, only: 'orders' });
    cleanUps.push(() => impatient.stop());
    await testDouble((response) => setTimeout(() => response.end('{"result":[null]}'), 800));

    await using control = await Control.open(environment);
    await control.lock();
    await control.record('catalog', { move: { other: null, pausedUntil: Date.now() + 60_000 } });
    await impatient.runtime.topology.refresh();

    expect(await readVariant(impatient.runtime)).toEqual([null]);
    await control.record('catalog', { move: undefined });
  });
});

describe('extract', () => {
  async function refusalOf(options) {
    const server = await startServer({
      environment: store.environment,
      modules,
      only: 'pricing',
      ...options,
    });
    const { environment } = store;
    const refusal = await relocate([{ module: 'pricing', runner: [server.url] }], {
      environment,
      modules,
      force: true,
      print: () => undefined,
    }).catch((error) => error);
    await server.stop();

    expect(store.runtime.registry.hostOf('pricing')).toBeDefined();
    return refusal.message;
  }

  it('refuses a process of another module', async () => {
    expect(await refusalOf({ only: 'payments' })).toContain('pricing does not run here');
  });

  it('refuses a process with another secret', async () => {
    const environment = { ...store.environment, SEAMLINE_SECRET: randomBytes(32).toString('hex') };
    expect(await refusalOf({ environment })).toContain('The service token is not valid');
  });

  it('refuses a process that works on another database', async () => {
    const other = await createDatabase();
    const environment = { ...store.environment, PRICING_DATABASE_URL: other.url };
    expect(await refusalOf({ environment })).toContain('It uses another database');
    await other.drop();
  });

  it("refuses to run with settings that name another database than the store's", async () => {
    const other = await createDatabase();
    const environment = { ...store.environment, PRICING_DATABASE_URL: other.url };
    const options = { environment, modules, force: true, print: () => undefined };

    await expect(relocate([{ module: 'pricing', runner: 'supervised' }], options)).rejects.toThrow(
      'on another database than these settings name',
    );
    await other.drop();
  });

  it('refuses to run beside another command', async () => {
    await using other = await Control.open(store.environment);
    await other.lock();

    expect(await refusalOf({})).toContain('Another command is changing the topology');
  });

  it('refuses a web process that has no worker', async () => {
    expect(await refusalOf({ role: 'web' })).toContain('does background work');
  });

  it('refuses a release whose contract lacks an operation', async () => {
    const provides = { module: 'pricing', operations: {} };
    const older = modules.map((each) => (each.name === 'pricing' ? { ...each, provides } : each));

    expect(await refusalOf({ modules: older })).toContain('Its contract lacks quotes v1');
  });

  it('takes a release that offers more, and names all that one which offers less would break', () => {
    const offer = (fields, rest = []) => ({
      schema: `type Query { ${fields} }`,
      operations: rest,
      publishes: rest,
      handles: rest,
    });
    const [less, more] = [offer('name: String'), offer('name: String, size: Int', ['resize v2'])];

    expect(incompatibilities(less, more)).toEqual([]);
    expect(incompatibilities(more, less)).toEqual(
      expect.arrayContaining([
        'Query.size was removed.',
        'Its contract lacks resize v2.',
        'It does not publish resize v2.',
        'It does not handle resize v2.',
      ]),
    );
  });
});
