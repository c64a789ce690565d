import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { startServer } from '#app/server.ts';
import { mutationOf, PASSWORD } from '#tests/support/clients.ts';
import { place, useTopology } from '#tests/support/topologies.ts';
import { raffleModules } from './raffle/module.ts';
import { createKey, exchange, nextOf, post, STREAM_CLIENTS, trust } from './requests.ts';

const store = useTopology({
  modules: raffleModules,
  extracted: ['raffle'],
  env: {
    SEAMLINE_RATE_LIMIT: 'on',
    SEAMLINE_RATE_LIMIT_WRONG_CODES: '2',
    SEAMLINE_RATE_LIMIT_WRONG_PASSWORDS: '2',
    SEAMLINE_RATE_LIMIT_PASSWORD_TRIES: '1',
    SEAMLINE_TRUSTED_PROXIES: '127.0.0.0/8',
  },
});

let addresses = 0;
const newAddress = () => ({ 'x-forwarded-for': `2001:db8:${++addresses}::1` });

const aliased = (count, field) =>
  Array.from({ length: count }, (_, n) => `a${n}: ${field}`).join(' ');
const draws = (count) => ({
  query: `mutation { ${aliased(count, 'draw { drawn errors { code message field } }')} }`,
});
const drawnIn = ({ data }) => Object.values(data).filter(({ drawn }) => drawn).length;

async function drawUntilRefused(headersFor, server = store) {
  for (let drawn = 0; drawn < 10; drawn++) {
    const [refusal] = (await post(server, draws(1), headersFor())).data.a0.errors;
    if (refusal) return { drawn, ...refusal };
  }
  return 'never refused';
}

/** A key runs only trusted documents. */
async function keyFor(...texts) {
  const client = `shop-${randomUUID()}`;
  await trust(store, client, Object.fromEntries(texts.map((text, n) => [`d${n}`, text])));
  return createKey(store, client);
}

describe.each(['in a process of its own', 'in the monolith'])('a module %s', (where) => {
  beforeAll(async () => {
    if (where === 'in the monolith') await place(store, 'raffle', 'monolith');
  });

  it('counts a guest by address, and names the limit, the field and the wait', async () => {
    const address = newAddress();

    expect(await drawUntilRefused(() => address)).toEqual({
      drawn: 4,
      code: 'RATE_LIMITED',
      field: ['ticket'],
      message: expect.stringMatching(
        /^The request is past the draws limit of 4 draws in 10 minutes from this address\. Try again in \d+ s\.$/,
      ),
    });
    expect(drawnIn(await post(store, draws(1), newAddress()))).toBe(1);
  });

  it('counts an account and a key across addresses, and staff not at all', async () => {
    const from = ({ headers }) => drawUntilRefused(() => ({ ...headers, ...newAddress() }));

    expect(await from(await store.signUp())).toMatchObject({ drawn: 4 });
    expect(await from(await keyFor(draws(1).query))).toMatchObject({ drawn: 6 });
    expect(await from(store.staff)).toBe('never refused');
  });

  it('limits the aliases of one request, and keeps the results of those that ran', async () => {
    const address = newAddress();
    const answer = await post(store, draws(5), address);

    expect(Object.values(answer.data).map(({ drawn }) => drawn)).toEqual([
      ...[true, true, true],
      ...[null, null],
    ]);
    expect(answer.data.a3.errors[0].message).toContain('limit of 3 draws in one request');
    expect(await drawUntilRefused(() => address)).toMatchObject({ drawn: 1 });
  });

  it.each(Object.keys(STREAM_CLIENTS))('holds over %s, for each operation apart', async (name) => {
    const client = STREAM_CLIENTS[name](store, (await store.signUp()).headers);

    expect(drawnIn(await nextOf(client.iterate(draws(5))))).toBe(3);
    expect(drawnIn(await nextOf(client.iterate(draws(5))))).toBe(1);
    await client.dispose();
  });

  it('counts only wrong guesses, also those in parallel and from new accounts', async () => {
    const address = newAddress();
    const guess = (code, count, headers = {}) =>
      post(
        store,
        { query: `{ ${aliased(count, `isWinningCode(code: "${code}")`)} }` },
        { ...address, ...headers },
      );

    for (let n = 0; n < 3; n++) expect((await guess('right', 1)).data).toEqual({ a0: true });
    const wrong = await guess('wrong', 20);

    expect(Object.values(wrong.data).filter((each) => each === false)).toHaveLength(2);
    expect(await guess('right', 1, (await store.signUp()).headers)).toMatchObject({
      code: 'RATE_LIMITED',
      field: ['code'],
      limit: 'wrong-codes',
      max: 2,
      retryAfter: expect.any(Number),
    });
  });

  it('counts a subject whoever asks, also in the store’s own work', async () => {
    const query = `mutation { ${aliased(3, `notify(mailbox: "${randomUUID()}")`)} b: notify(mailbox: "${randomUUID()}") }`;
    expect(await store.staff.query(query)).toEqual({ a0: true, a1: true, a2: false, b: true });
  });

  it('gives opaque names to callers, for what it counts itself', async () => {
    const address = newAddress();
    const namesOf = async (headers) =>
      (await post(store, { query: '{ names { caller origin } }' }, headers)).data.names;

    const guest = await namesOf(address);
    const customer = await namesOf({ ...address, ...(await store.signUp()).headers });

    expect(guest).toEqual({ caller: expect.stringMatching(/^[\w-]{22}$/), origin: guest.caller });
    expect(customer.origin).toBe(guest.origin);
    expect(customer.caller).not.toBe(guest.caller);
    expect((await namesOf(newAddress())).origin).not.toBe(guest.origin);
    expect(await namesOf(store.staff.headers)).toEqual({ caller: null, origin: null });
  });

  it('refuses a level that is past its cap, except to staff', async () => {
    expect(await store.guest.query('{ hold(units: 10) }')).toEqual({ hold: true });
    expect(await store.staff.query('{ hold(units: 11) }')).toEqual({ hold: true });
    expect((await store.guest.send('{ hold(units: 11) }')).errors).toMatchObject([
      {
        message: 'The request is past the held limit of 10 units held at a time from this address.',
        extensions: { code: 'RATE_LIMITED', field: ['units'], limit: 'held', max: 10 },
      },
    ]);
  });
});

it('slows guesses at one password from many addresses, and lets its owner in', async () => {
  const { email } = await store.signUp();
  async function codeOf(password, address) {
    const body = { query: mutationOf('signIn'), variables: { input: { email, password } } };
    return (await post(store, body, address)).data.signIn.errors[0]?.code ?? 'signed in';
  }
  const [owner, stranger] = [newAddress(), newAddress()];

  for (let n = 0; n < 2; n++) {
    expect(await codeOf('wrong', newAddress())).toBe('INVALID_CREDENTIALS');
  }
  expect(await codeOf('wrong', stranger)).toBe('INVALID_CREDENTIALS');
  expect(await codeOf(PASSWORD, stranger)).toBe('RATE_LIMITED');
  for (let n = 0; n < 2; n++) expect(await codeOf(PASSWORD, owner)).toBe('signed in');
});

it("lets a storefront's server sign in more buyers with its key than one address may", async () => {
  const attempt = `signIn(input: { email: "nobody@example.com", password: "${PASSWORD}" }) { errors { code } }`;
  const query = `mutation { ${aliased(21, attempt)} }`;
  const { headers } = await keyFor(query);

  expect(await post(store, { query }, newAddress())).toMatchObject({ code: 'RATE_LIMITED' });
  expect(
    Object.keys((await post(store, { query }, { ...headers, ...newAddress() })).data),
  ).toHaveLength(21);
});

describe('behind a third-party router', () => {
  async function route(module, body, headers = {}) {
    const token = await store.runtime.tokens.issue(module, 'gateway', 60);
    return exchange(
      `${store.url}/internal/${module}/subgraph`,
      {
        method: 'POST',
        headers: {
          'content-type': 'application/json',
          'x-seamline-service-token': token,
          ...headers,
        },
      },
      JSON.stringify(body),
    );
  }

  it('counts the client that the router names', async () => {
    const address = newAddress();

    expect(drawnIn(await route('raffle', draws(5), address))).toBe(3);
    expect(drawnIn(await route('raffle', draws(5), address))).toBe(1);
  });

  it('does not take all guests for one when it names none, and still limits a request', async () => {
    expect(drawnIn(await route('raffle', draws(5)))).toBe(3);
    expect(drawnIn(await route('raffle', draws(5)))).toBe(3);
  });

  it('limits signing in', async () => {
    const attempt = `signIn(input: { email: "a@example.com", password: "${PASSWORD}" }) { accessToken }`;
    const query = `mutation { ${aliased(21, attempt)} }`;

    expect(await route('identity', { query }, newAddress())).toMatchObject({
      data: undefined,
      code: 'RATE_LIMITED',
      limit: 'sign-in',
    });
  });
});

describe('the settings', () => {
  const servers = [];
  afterAll(() => Promise.all(servers.map((server) => server.stop())));

  async function serverWith(settings) {
    const environment = { ...store.environment, ...settings };
    servers.push(await startServer({ environment, modules: raffleModules }));
    return servers.at(-1);
  }

  it('change each figure of an allowance', async () => {
    const server = await serverWith({
      SEAMLINE_RATE_LIMIT_DRAWS: '7',
      SEAMLINE_RATE_LIMIT_DRAWS_IN_REQUEST: '5',
    });
    const address = newAddress();

    expect(drawnIn(await post(server, draws(9), address))).toBe(5);
    expect(drawnIn(await post(server, draws(9), address))).toBe(2);
  });

  it('lift them all', async () => {
    const server = await serverWith({ SEAMLINE_RATE_LIMIT: 'off' });

    expect(drawnIn(await post(server, draws(9)))).toBe(9);
    expect((await post(server, { query: '{ hold(units: 11) names { caller } }' })).data).toEqual({
      hold: true,
      names: { caller: null },
    });
  });

  it('are checked at the start', async () => {
    await expect(serverWith({ SEAMLINE_RATE_LIMIT_DRAWS_WITH_KEY: 'many' })).rejects.toThrow(
      'Bad setting SEAMLINE_RATE_LIMIT_DRAWS_WITH_KEY: expected a whole number',
    );
  });
});
