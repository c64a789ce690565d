import { createHash } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { afterAll, describe, expect, it } from '@jest/globals';
import { Client, fetchExchange } from '@urql/core';
import { persistedExchange } from '@urql/exchange-persisted';
import { listTrustedDocuments, retireDocuments } from '#gateway/persisted/stored-documents.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { STAFF } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { runSeamline } from '#tests/support/processes.ts';
import { useStore } from '#tests/support/store.ts';
import { pantry, pantryModules } from './pantry/module.ts';
import { createKey, get, named, persisted, post, sha256, trust } from './requests.ts';
import { cutListeners, useServer } from './servers.ts';

// It requires Apollo Client, which Jest allows only once that has finished loading.
const { generatePersistedQueryIdsFromManifest } = await import('@apollo/persisted-query-lists');

const JARS = 'query Jars { jars { nodes { id } } }';
const NO_JARS = { jars: { nodes: [] } };

const logged = [];
const log = createLogger({}, { write: (line) => logged.push(JSON.parse(line)) });

const store = useStore({ modules: pantryModules });

/** A `fetch` that notes the method of each request, and whether it carried the text. */
function watchRequests() {
  const seen = [];
  function watched(url, options) {
    const sent = options.body
      ? JSON.parse(options.body)
      : Object.fromEntries(new URL(url).searchParams);
    seen.push(`${options.method} ${sent.query ? 'text' : 'id'}`);
    return fetch(url, options);
  }
  return { seen, fetch: watched };
}

function apolloClientOf({ url }, linkOptions, fetch?) {
  return new ApolloClient({
    cache: new InMemoryCache(),
    clientAwareness: { name: 'apollo' },
    link: new PersistedQueryLink(linkOptions).concat(
      new HttpLink({ uri: `${url}/graphql`, fetch }),
    ),
    defaultOptions: { query: { fetchPolicy: 'no-cache' } },
  });
}

describe('automatic persisted queries', () => {
  it.each(['POST', 'GET'])('work for Apollo Client by %s', async (method) => {
    const { seen, fetch } = watchRequests();
    const client = apolloClientOf(
      store,
      { sha256, useGETForHashedQueries: method === 'GET' },
      fetch,
    );
    const query = gql(`query By${method} { jars { nodes { id } } }`);

    expect((await client.query({ query })).data).toMatchObject(NO_JARS);
    expect((await client.query({ query })).data).toMatchObject(NO_JARS);
    expect(seen).toEqual([`${method} id`, 'POST text', `${method} id`]);
  });

  it('work for urql', async () => {
    const { seen, fetch } = watchRequests();
    const exchanges = [
      persistedExchange({ generateHash: async (text) => sha256(text) }),
      fetchExchange,
    ];
    const client = new Client({ url: `${store.url}/graphql`, exchanges, fetch });

    expect((await client.query(JARS, {})).data).toEqual(NO_JARS);
    expect((await client.query(JARS, {})).data).toEqual(NO_JARS);
    expect(seen).toEqual(['GET id', 'GET text', 'GET id']);
  });

  it('refuse text with a hash that is not its own, run nothing and keep nothing', async () => {
    const query = 'query Forged { jars { nodes { id } } }';
    const extensions = persisted(sha256('{ me { id } }'));
    const before = pantry.resolverRuns;

    expect((await post(store, { query, extensions })).status).toBe(400);
    expect((await post(store, { extensions })).code).toBe('PERSISTED_QUERY_NOT_FOUND');
    expect((await post(store, { extensions: persisted(sha256(query)) })).code).toBe(
      'PERSISTED_QUERY_NOT_FOUND',
    );
    expect(pantry.resolverRuns).toBe(before);
  });

  it('do not keep an invalid query', async () => {
    const extensions = persisted(sha256('{ nothing }'));
    await post(store, { query: '{ nothing }', extensions });
    expect((await post(store, { extensions })).code).toBe('PERSISTED_QUERY_NOT_FOUND');
  });
});

describe('trusted documents', () => {
  const logging = useServer(store, { SEAMLINE_OPERATIONS: 'log-unknown' }, { log });
  const safelist = useServer(store, {
    SEAMLINE_OPERATIONS: 'safelist',
    SEAMLINE_STAFF_OPERATIONS: 'trusted',
  });
  const idsOnly = useServer(store, { SEAMLINE_OPERATIONS: 'ids-only' });
  const everywhere = [store, logging, safelist, idsOnly];

  it('are found by each way of naming them, with ids of any form', async () => {
    const md5 = createHash('md5').update(JARS).digest('hex');
    await trust(store, 'web', { [md5]: JARS, [`sha256:${sha256(JARS)}`]: JARS }, everywhere);

    for (const id of [md5, sha256(JARS), `sha256:${sha256(JARS)}`]) {
      for (const request of [{ documentId: id }, { doc_id: id }, { extensions: persisted(id) }]) {
        expect((await post(idsOnly, request, named('web'))).data).toEqual(NO_JARS);
        expect((await get(idsOnly, request, { 'graphql-client-name': 'web' })).data).toEqual(
          NO_JARS,
        );
      }
    }
  });

  it('work for Apollo Client with a manifest, where only ids are taken', async () => {
    const operations = [{ id: 'a1', name: 'Jars' }];
    await trust(store, 'apollo', { a1: JARS }, [idsOnly]);

    const ids = generatePersistedQueryIdsFromManifest({ loadManifest: () => ({ operations }) });
    expect((await apolloClientOf(idsOnly, ids).query({ query: gql(JARS) })).data).toEqual(NO_JARS);
  });

  it('belong to their client, and serve a nameless request only if the id has one meaning', async () => {
    await trust(store, 'one', { mine: JARS, both: JARS }, [idsOnly]);
    await trust(store, 'two', { both: '{ __typename }' }, [idsOnly]);

    expect(await post(idsOnly, { documentId: 'mine' }, named('two'))).toMatchObject({
      status: 404,
      code: 'PERSISTED_QUERY_NOT_IN_LIST',
    });
    expect((await post(idsOnly, { documentId: 'both' }, named('two'))).data).toEqual({
      __typename: 'Query',
    });
    expect((await post(idsOnly, { documentId: 'mine' })).data).toEqual(NO_JARS);
    expect((await post(idsOnly, { documentId: 'both' })).code).toBe('PERSISTED_QUERY_NOT_IN_LIST');
  });

  it('match text in safelist mode, whatever its spacing and order', async () => {
    await trust(
      store,
      'texts',
      { t: 'query T { ...F } fragment F on Query { jars { nodes { id } } }' },
      [safelist],
    );
    const send = (body) => post(safelist, body, named('texts'));

    expect(
      (await send({ query: '# Hello\nfragment F on Query{jars{nodes{id}}}\nquery T{...F}' })).data,
    ).toEqual(NO_JARS);
    expect(await send({ query: '{ fail }' })).toMatchObject({
      status: 403,
      code: 'QUERY_NOT_IN_SAFELIST',
    });
    expect(
      (await send({ query: '{ fail }', extensions: persisted(sha256('{ fail }')) })).code,
    ).toBe('QUERY_NOT_IN_SAFELIST');
    expect((await send({ extensions: persisted(sha256('{ fail }')) })).code).toBe(
      'PERSISTED_QUERY_NOT_IN_LIST',
    );
    expect((await send({ query: '{ fail }', documentId: 't' })).status).toBe(400);
  });

  it('must be named by id in ids-only mode', async () => {
    expect(await post(idsOnly, { query: JARS }, named('web'))).toMatchObject({
      status: 400,
      code: 'PERSISTED_QUERY_ID_REQUIRED',
    });
  });

  it('leave other operations to run in log-unknown mode, and log each once without its strings', async () => {
    const query = 'query Unknown { jar(id: "private") { id } }';
    for (const each of [query, query, JARS]) {
      expect((await post(logging, { query: each }, named('web'))).errors).toBeUndefined();
    }

    expect(logged.filter(({ document }) => document)).toMatchObject([
      { client: 'web', document: 'query Unknown{jar(id:""){id}}' },
    ]);
  });

  it('let staff sign in and then send anything, unless the store says otherwise', async () => {
    const { data } = await post(idsOnly, {
      documentId: 'seamline:sign-in',
      variables: { input: STAFF },
    });
    const input = { refreshToken: data.signIn.refreshToken };
    const renewed = await post(idsOnly, {
      documentId: 'seamline:refresh-session',
      variables: { input },
    });
    const headers = { authorization: `Bearer ${renewed.data.refreshSession.accessToken}` };
    const query = '{ me { isStaff } }';

    expect((await post(idsOnly, { query }, headers)).data).toEqual({ me: { isStaff: true } });
    expect((await post(safelist, { query }, headers)).code).toBe('QUERY_NOT_IN_SAFELIST');
    expect((await post(idsOnly, { query }, (await store.signUp()).headers)).code).toBe(
      'PERSISTED_QUERY_ID_REQUIRED',
    );
  });

  it('are all that a partner can run, whatever client it names', async () => {
    await trust(store, 'acme', { own: 'query Own { jars { nodes { id } } }' });
    const headers = { ...(await createKey(store, 'acme')).headers, ...named('one') };
    await post(store, { query: '{ fail }', extensions: persisted(sha256('{ fail }')) });

    expect((await post(store, { documentId: 'own' }, headers)).data).toEqual(NO_JARS);
    expect((await post(store, { query: JARS }, headers)).code).toBe('QUERY_NOT_IN_SAFELIST');
    for (const id of ['mine', 'seamline:sign-in', sha256('{ fail }')]) {
      expect((await post(store, { extensions: persisted(id) }, headers)).code).toBe(
        'PERSISTED_QUERY_NOT_IN_LIST',
      );
    }
  });

  it('cannot be a mutation sent by GET', async () => {
    await trust(store, 'web', {
      fill: 'mutation { fillJar(input: { id: "a", count: 1 }) { jar { id } } }',
    });
    expect((await get(store, { documentId: 'fill' })).status).toBe(405);
  });

  it('keep their meaning: a push that changes one adds nothing', async () => {
    await trust(store, 'fixed', { first: JARS });
    await expect(trust(store, 'fixed', { second: JARS, first: '{ fail }' })).rejects.toThrow(
      'other documents under first',
    );

    const stored = await listTrustedDocuments(store.runtime.pool.db, 'fixed');
    expect(stored.map(({ id }) => id)).not.toContain('second');
  });

  it('are read again after a lost connection', async () => {
    await trust(store, 'lost', { gone: JARS }, [idsOnly]);
    await cutListeners(store);
    await retireDocuments(store.runtime.pool, 'lost', ['gone']);

    await eventually(async () =>
      expect((await post(idsOnly, { documentId: 'gone' })).status).toBe(404),
    );
  });
});

describe('seamline operations', () => {
  const folder = mkdtemp(join(tmpdir(), 'seamline-manifests-'));
  afterAll(async () => rm(await folder, { recursive: true }));

  const operations = (...args) => runSeamline(['operations', ...args], store.environment);
  const statusOf = async (documentId) => (await post(store, { documentId }, named('cli'))).status;

  async function push(manifest) {
    const file = join(await folder, 'manifest.json');
    await writeFile(file, JSON.stringify(manifest));
    return operations('push', file, '--client', 'cli');
  }

  it('pushes, lists and retires documents, in a server that keeps running', async () => {
    const manifest = {
      format: 'apollo-persisted-query-manifest',
      version: 1,
      operations: [{ id: 'me', name: 'Me', type: 'query', body: 'query Me { me { id } }' }],
    };
    expect(await push(manifest)).toMatchObject({
      code: 0,
      stdout: 'Pushed 1 document for cli: 1 new.\n',
    });
    await eventually(async () => expect(await statusOf('me')).toBe(200));

    const refused = await push({ good: '{ me { id } }', bad: '{ me { shoeSize } }' });
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/"bad": .*shoeSize/) });
    expect((await operations('list', '--client', 'cli')).stdout).toBe('cli  me  query Me\n');

    expect((await operations('retire', 'me', 'other', '--client', 'cli')).stderr).toContain(
      'no document other',
    );
    expect((await operations('retire', 'me', '--client', 'cli')).code).toBe(0);
    await eventually(async () => expect(await statusOf('me')).toBe(404));
  });
});
