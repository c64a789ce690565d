import { describe, expect, it } from '@jest/globals';
import { getIntrospectionQuery } from 'graphql';
import { auditServer } from 'graphql-http';
import { mutationOf, PASSWORD } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { useStore } from '#tests/support/store.ts';
import { pantry, pantryModules } from './pantry/module.ts';
import { createKey, exchange, get, post, trust } from './requests.ts';
import { useServer } from './servers.ts';

const SHOP = 'https://shop.example.com';
const PING = { query: '{ __typename }' };

const store = useStore({
  modules: pantryModules,
  env: { SEAMLINE_CACHE_MODULES: 'pantry', SEAMLINE_CORS_ORIGINS: SHOP },
});

const times = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join(' ');

describe('GraphQL over HTTP', () => {
  it('passes every audit of graphql-http', async () => {
    const results = await auditServer({ url: `${store.url}/graphql` });

    expect(results.length).toBeGreaterThan(50);
    expect(results.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
  });

  it('answers the introspection query', async () => {
    const { data, errors } = await post(store, { query: getIntrospectionQuery() });
    expect(errors).toBeUndefined();
    expect(data.__schema.subscriptionType.name).toBe('Subscription');
  });

  it('gives each refusal a code, its place and the correlation id', async () => {
    const headers = { 'x-correlation-id': 'abc' };
    const { errors } = await post(store, { query: '{ nothing }' }, headers);
    expect(errors).toMatchObject([
      {
        locations: [{ line: 1, column: 3 }],
        extensions: { code: 'GRAPHQL_VALIDATION_FAILED', correlationId: 'abc' },
      },
    ]);

    const badVariable = {
      query: 'query ($id: ID!) { jar(id: $id) { id } }',
      variables: { id: {} },
    };
    expect(await post(store, badVariable, headers)).toMatchObject({
      code: 'BAD_USER_INPUT',
      correlationId: 'abc',
    });
  });

  it('refuses a mutation by GET with 405', async () => {
    const answer = await get(store, {
      query: 'mutation { fillJar(input: { id: "get", count: 1 }) { jar { id } } }',
    });
    expect(answer).toMatchObject({ status: 405, headers: { allow: 'POST' } });
    expect(pantry.jars.has('get')).toBe(false);
  });

  it('refuses a bad token with 401', async () => {
    const answer = await post(store, PING, { authorization: 'Bearer nonsense' });
    expect(answer).toMatchObject({ status: 401, code: 'UNAUTHENTICATED' });
  });

  it('serves a client that offers an upgrade to HTTP/2', async () => {
    const answer = await post(store, PING, { connection: 'Upgrade', upgrade: 'h2c' });
    expect(answer.data).toEqual({ __typename: 'Query' });
  });
});

describe('limits', () => {
  const bomb = times(40, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`);

  it.each([
    ['a 10 MB body', 'body', 413, `{ jars { nodes { id } } } #${'x'.repeat(10_000_000)}`],
    [
      '10,000 aliases',
      'length',
      400,
      `{ ${times(10_000, (n) => `a${n}: jars { nodes { id } }`)} }`,
    ],
    ['201 aliases', 'aliases', 400, `{ ${times(201, (n) => `a${n}: fail`)} }`],
    ['too many tokens', 'tokens', 400, `{ ${times(10_000, () => 'fail')} }`],
    ['too many lines', 'lines', 400, `${'\n'.repeat(5000)}{ fail }`],
    [
      'nesting 1,000 deep',
      'nesting',
      400,
      `{ jar(id: "a") ${'{ next '.repeat(1000)}{ id }${' }'.repeat(1001)}`,
    ],
    [
      'a list 1,000 deep',
      'nesting',
      400,
      `{ jar(id: ${'['.repeat(1000)}${']'.repeat(1000)}) { id } }`,
    ],
    [
      '21 levels of fields',
      'depth',
      400,
      `{ jar(id: "a") ${'{ next '.repeat(19)}{ id }${' }'.repeat(20)}`,
    ],
    ['a fragment bomb', 'overlap', 400, `{ ...F0 } ${bomb} fragment F40 on Query { fail }`],
    ['one field 1,000 times', 'overlap', 400, `{ ${times(1000, () => 'fail')} }`],
    ['2,001 fields', 'selections', 400, `{ ${times(2001, (n) => `f${n}`)} }`],
    [
      'lists within lists',
      'cost',
      400,
      '{ jars(first: 250) { nodes { neighbours { neighbours { id } } } } }',
    ],
  ])('refuses %s by the %s limit, and runs no resolver', async (_what, limit, status, query) => {
    const before = pantry.resolverRuns;
    const answer = await post(store, { query });

    expect(answer).toMatchObject({ status, code: 'LIMIT_EXCEEDED', limit });
    expect(answer.errors[0].message).toContain(`${limit} limit of ${answer.max}`);
    expect(pantry.resolverRuns).toBe(before);
  });

  it('counts page sizes that come from variables, through fragments', async () => {
    const query = `query ($size: Int = 250) { ...Page }
      fragment Page on Query { jars(first: $size) { nodes { neighbours { neighbours { id } } } } }`;

    expect((await post(store, { query, variables: { size: 10 } })).errors).toBeUndefined();
    expect((await post(store, { query, variables: { size: 100 } })).limit).toBe('cost');
    expect((await post(store, { query })).limit).toBe('cost');
  });

  it('reports fragments that spread each other as invalid', async () => {
    const query = '{ ...A } fragment A on Query { ...B } fragment B on Query { ...A }';
    expect((await post(store, { query })).code).toBe('GRAPHQL_VALIDATION_FAILED');
  });

  it('refuses a batch', async () => {
    const { status, errors } = await post(store, [PING, PING]);
    expect([status, errors[0].message]).toEqual([
      400,
      expect.stringContaining('one operation a request'),
    ]);
  });
});

describe('browsers', () => {
  it('lets only a listed origin read an answer', async () => {
    const preflight = (origin) =>
      exchange(`${store.url}/graphql`, {
        method: 'OPTIONS',
        headers: { origin, 'access-control-request-method': 'POST' },
      });

    expect((await preflight(SHOP)).headers['access-control-allow-origin']).toBe(SHOP);
    expect((await preflight('https://other.example.com')).headers).not.toHaveProperty(
      'access-control-allow-origin',
    );
    expect((await post(store, '{', { origin: SHOP })).headers['access-control-allow-origin']).toBe(
      SHOP,
    );
  });

  it.each(['text/plain', 'application/x-www-form-urlencoded', 'multipart/form-data'])(
    'refuses a body of %s, which any page can post',
    async (type) => expect((await post(store, PING, { 'content-type': type })).status).toBe(415),
  );

  it('refuses a GET from a page on another site', async () => {
    expect((await get(store, PING, { 'sec-fetch-site': 'cross-site' })).code).toBe(
      'CSRF_PREVENTED',
    );
    expect((await get(store, PING, { origin: 'https://other.example.com' })).code).toBe(
      'CSRF_PREVENTED',
    );
    expect((await get(store, PING, { 'sec-fetch-site': 'cross-site', origin: SHOP })).status).toBe(
      200,
    );
  });
});

describe('caching', () => {
  const read = { query: '{ jar(id: "cached") { count } }' };

  it('lets a cache keep a public read until its answer changes', async () => {
    await store.guest.mutate('fillJar', { id: 'cached', count: 1 });
    const { headers } = await get(store, read);
    expect(headers).toMatchObject({
      'cache-control': 'public, max-age=10',
      vary: expect.stringContaining('Authorization'),
    });

    const held = { 'if-none-match': `W/${headers.etag}` };
    expect((await get(store, read, held)).status).toBe(304);

    await store.guest.mutate('fillJar', { id: 'cached', count: 2 });
    expect(await get(store, read, held)).toMatchObject({
      status: 200,
      data: { jar: { count: 2 } },
    });
  });

  it.each([
    ['a signed-in caller', () => get(store, read, store.staff.headers)],
    ['a POST', () => post(store, read)],
    [
      'a read of a module that is not public',
      () => get(store, { query: '{ jar(id: "a") { id } me { id } }' }),
    ],
    ['an answer with errors', () => get(store, { query: '{ fail }' })],
    ['a refusal', () => get(store, { documentId: 'unknown' })],
  ])('never lets a cache keep %s', async (_what, send) => {
    const { headers } = await send();
    expect([headers['cache-control'], headers.etag]).toEqual(['no-store', undefined]);
  });
});

describe('rates', () => {
  const limits = {
    SEAMLINE_RATE_LIMIT: 'on',
    SEAMLINE_RATE_LIMIT_ADDRESS: '10',
    SEAMLINE_RATE_LIMIT_ACCOUNT: '12',
    SEAMLINE_RATE_LIMIT_SIGN_IN: '3',
  };
  const server = useServer(store, { ...limits, SEAMLINE_TRUSTED_PROXIES: '127.0.0.0/8' });
  const unlimited = useServer(store, { ...limits, SEAMLINE_RATE_LIMIT: 'off' });
  const from = (address) => ({ 'x-forwarded-for': address });

  async function countUntilLimited(send) {
    for (let served = 0; served < 20; served++) {
      const answer = await send(served);
      if (answer.status === 429) return { served, ...answer };
    }
    return 'never limited';
  }

  it('limits a guest by the address that the proxy saw, whatever the guest claims', async () => {
    const answer = await countUntilLimited((n) =>
      post(server, PING, from(`192.0.2.${n}, 203.0.113.1`)),
    );

    expect(answer).toMatchObject({ served: 10, code: 'RATE_LIMITED', limit: 'address' });
    expect(Number(answer.headers['retry-after'])).toBeGreaterThan(0);
    expect((await post(server, PING, from('203.0.113.2'))).status).toBe(200);
  });

  it('counts bad credentials against the address', async () => {
    const headers = { ...from('203.0.113.3'), authorization: 'Bearer nonsense' };
    expect(await countUntilLimited(() => post(server, PING, headers))).toMatchObject({
      served: 10,
    });
  });

  it('limits an account across addresses', async () => {
    const { headers } = await store.signUp();
    const answer = await countUntilLimited((n) =>
      post(server, PING, { ...headers, ...from(`198.51.100.${n}`) }),
    );
    expect(answer).toMatchObject({ served: 12, limit: 'account' });
  });

  it('holds an API key to its own limit', async () => {
    await trust(store, 'acme', { ping: PING.query }, [unlimited]);
    const { headers } = await createKey(store, 'acme', { requestsPerMinute: 4 });
    expect(await countUntilLimited(() => post(server, PING, headers))).toMatchObject({
      served: 4,
      limit: 'key',
    });
  });

  it('is stricter with signing in, and counts every alias', async () => {
    const input = { email: 'nobody@example.com', password: PASSWORD };
    const once = { query: mutationOf('signIn'), variables: { input } };
    expect(await countUntilLimited(() => post(server, once, from('203.0.113.4')))).toMatchObject({
      served: 3,
      limit: 'sign-in',
    });

    const attempts = times(4, (n) => `a${n}: signIn(input: $input) { accessToken }`);
    const query = `mutation ($input: SignInInput!) { ...All } fragment All on Mutation { ${attempts} }`;
    expect((await post(server, { query, variables: { input } }, from('203.0.113.5'))).status).toBe(
      429,
    );
    expect((await post(unlimited, { query, variables: { input } })).status).toBe(200);
  });

  it('is as strict with password resets', async () => {
    const reset = {
      query: mutationOf('requestPasswordReset'),
      variables: { input: { email: 'nobody@example.com' } },
    };
    expect(await countUntilLimited(() => post(server, reset, from('203.0.113.6')))).toMatchObject({
      served: 3,
      limit: 'sign-in',
    });
  });

  it('limits nobody when switched off', async () => {
    const { headers } = await createKey(store, 'acme', { requestsPerMinute: 4 });
    expect(await countUntilLimited(() => post(unlimited, PING))).toBe('never limited');
    expect(await countUntilLimited(() => post(unlimited, PING, headers))).toBe('never limited');
  });
});

describe('load', () => {
  const small = useServer(store, { SEAMLINE_MAX_RUNNING: '4', SEAMLINE_MAX_WAITING: '4' });
  const hasty = useServer(store, { SEAMLINE_MAX_REQUEST_MS: '2000' });

  it('sheds what is past its capacity, stays healthy, and recovers by itself', async () => {
    pantry.door = Promise.withResolvers();
    const answers = [];
    const sent = Array.from({ length: 40 }, async () =>
      answers.push(await post(small, { query: '{ wait }' })),
    );

    await eventually(() => expect(answers).toHaveLength(32));
    for (const answer of answers) {
      expect(answer).toMatchObject({
        status: 503,
        code: 'OVERLOADED',
        headers: { 'retry-after': '1' },
      });
    }
    expect((await exchange(`${small.url}/health/live`)).status).toBe(200);
    expect((await exchange(`${small.url}/health/ready`)).status).toBe(200);

    pantry.door.resolve(true);
    await Promise.all(sent);
    expect(answers.filter(({ data }) => data?.wait)).toHaveLength(8);
    expect((await post(small, PING)).status).toBe(200);
  });

  it('stops waiting for a request that takes too long', async () => {
    pantry.door = Promise.withResolvers();
    expect(await post(hasty, { query: '{ wait }' })).toMatchObject({
      status: 504,
      code: 'TIMEOUT',
      max: 2000,
    });
    pantry.door.resolve(true);
  });
});
