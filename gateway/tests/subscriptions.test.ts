import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { afterEach, describe, expect, it, jest } from '@jest/globals';
import WebSocket from 'ws';
import { STAFF, clientOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { useStore } from '#tests/support/store.ts';
import { pantry, pantryModules } from './pantry/module.ts';
import {
  createKey,
  named,
  nextOf,
  persisted,
  post,
  socketUrl,
  STREAM_CLIENTS,
  trust,
} from './requests.ts';
import { cutListeners, startReplica, useServer } from './servers.ts';

const WATCH = 'subscription Watch($id: ID!) { jarChanged(id: $id) { count } }';

// Shorter than the time after which a subscription reads again unprompted, which would hide a lost event.
jest.setTimeout(44_000);

const store = useStore({ modules: pantryModules });

const fill = (id, count) => store.guest.mutate('fillJar', { id, count });
const counted = (count) => ({ data: { jarChanged: { count } } });

function newJar(details = {}) {
  const id = randomUUID();
  pantry.jars.set(id, { id, count: 0, neighbours: [], ...details });
  return id;
}

describe('subscriptions', () => {
  const replica = useServer(
    store,
    {
      SEAMLINE_OPERATIONS: 'ids-only',
      SEAMLINE_MAX_STREAMS: '3',
      SEAMLINE_ACCESS_TOKEN_SECONDS: '4',
    },
    { role: 'web' },
  );

  const clients = [];
  afterEach(() => Promise.all(clients.splice(0).map((client) => client.dispose())));

  describe.each(Object.entries(STREAM_CLIENTS))('over %s', (transport, createClient) => {
    function connect(server, headers?, options?) {
      clients.push(createClient(server, headers, options));
      return clients.at(-1);
    }

    const watch = (id, headers?) =>
      connect(store, headers).iterate({ query: WATCH, variables: { id } });
    const byId = (id) => ({ query: '', extensions: persisted('watch'), variables: { id } });

    it('send the current state, then fresh data for each change', async () => {
      const id = newJar();
      const stream = watch(id.toUpperCase());
      expect(await nextOf(stream)).toEqual(counted(0));

      for (const count of [1, 2]) {
        await fill(id, count);
        expect(await nextOf(stream)).toEqual(counted(count));
      }
    });

    it('take aliases, fragments, defaults and one operation of several', async () => {
      const id = newJar();
      const query = `query Other { fail } subscription Mine($id: ID = "${id}") { ...Root }
        fragment Root on Subscription { ... on Subscription { mine: jarChanged(id: $id) { count } } }`;
      const stream = connect(store).iterate({ query, operationName: 'Mine' });
      await nextOf(stream);

      await fill(id, 1);
      expect(await nextOf(stream)).toEqual({ data: { mine: { count: 1 } } });
    });

    it('reach a client of another process, by a trusted id', async () => {
      await trust(store, 'web', { watch: WATCH }, [replica]);
      const id = newJar();
      const stream = connect(replica, named('web')).iterate(byId(id));
      await nextOf(stream);

      await fill(id, 1);
      expect(await nextOf(stream)).toEqual(counted(1));
    });

    it('refuse what HTTP refuses', async () => {
      const variables = { id: newJar() };
      const { headers } = await createKey(store, 'acme');
      const deep = `subscription { jarChanged(id: "a") ${'{ next '.repeat(20)}{ id }${' }'.repeat(21)}`;
      const before = pantry.resolverRuns;

      for (const [server, sent, payload, code] of [
        [replica, {}, { query: WATCH, variables }, 'PERSISTED_QUERY_ID_REQUIRED'],
        [replica, {}, { query: '{ fail }' }, 'PERSISTED_QUERY_ID_REQUIRED'],
        [store, headers, { query: WATCH, variables }, 'QUERY_NOT_IN_SAFELIST'],
        [store, {}, { query: deep }, 'LIMIT_EXCEEDED'],
        [store, {}, { query: 'subscription { nothing }' }, 'GRAPHQL_VALIDATION_FAILED'],
        [store, {}, { query: WATCH, variables: { id: {} } }, 'BAD_USER_INPUT'],
      ]) {
        expect((await nextOf(connect(server, sent).iterate(payload))).code).toBe(code);
      }
      expect(pantry.resolverRuns).toBe(before);
    });

    it('run queries and mutations too', async () => {
      const query = 'mutation { fillJar(input: { id: "streamed", count: 3 }) { jar { count } } }';
      const stream = connect(store).iterate({ query });
      expect(await nextOf(stream)).toEqual({ data: { fillJar: { jar: { count: 3 } } } });
      expect(await nextOf(stream)).toBe('complete');

      expect((await nextOf(connect(store).iterate({ query: '{ fail }' }))).code).toBe('EMPTY');
    });

    it("do not show one customer another's data", async () => {
      const [owner, other] = [await store.signUp(), await store.signUp()];
      const id = newJar({ owner: owner.id });

      expect(await nextOf(watch(id, owner.headers))).toEqual(counted(0));
      expect((await nextOf(watch(id, other.headers))).code).toBe('NOT_FOUND');
      expect((await nextOf(watch(id))).code).toBe('NOT_FOUND');
      await expect(nextOf(watch(id, { authorization: 'Bearer nonsense' }))).rejects.toBeDefined();
    });

    it('end when the token expires', async () => {
      const { data } = await post(replica, {
        documentId: 'seamline:sign-in',
        variables: { input: STAFF },
      });
      const stream = watch(newJar(), clientOf(store.url, data.signIn.accessToken).headers);

      expect(await nextOf(stream)).toEqual(counted(0));
      expect((await nextOf(stream)).code).toBe('UNAUTHENTICATED');
    });

    it('end when the key is revoked', async () => {
      await trust(store, 'partner', { watch: WATCH });
      const key = await createKey(store, 'partner');
      const id = newJar();
      const stream = connect(store, key.headers).iterate(byId(id));
      await nextOf(stream);

      await store.staff.mutate('revokeApiKey', { id: key.id });
      await eventually(async () =>
        expect((await post(store, { documentId: 'none' }, key.headers)).status).toBe(401),
      );
      await fill(id, 1);
      expect((await nextOf(stream)).code).toBe('UNAUTHENTICATED');
    });

    it('outlast a module that is down', async () => {
      const id = newJar();
      const stream = watch(id);
      await nextOf(stream);

      pantry.isDown = true;
      await fill(id, 1);
      const runs = pantry.resolverRuns;
      await eventually(() => expect(pantry.resolverRuns).toBeGreaterThan(runs));
      pantry.isDown = false;

      expect(await nextOf(stream)).toEqual(counted(1));
    });

    it('read again after a lost connection to the database', async () => {
      const id = newJar();
      const stream = watch(id);
      await nextOf(stream);

      pantry.jars.get(id).count = 1;
      await cutListeners(store);
      expect(await nextOf(stream)).toEqual(counted(1));
    });

    it('are limited in number, and give their place back', async () => {
      const client = connect(replica);
      const id = newJar();
      const open = () => client.iterate(byId(id));
      const opened = () =>
        eventually(async () => {
          const stream = open();
          expect(await nextOf(stream)).toEqual(counted(0));
          return stream;
        });

      const streams = [await opened(), await opened(), await opened()];
      const refusal = await nextOf(open()).catch((error) => ({ code: error.response.status }));
      expect(['OVERLOADED', 503]).toContain(refusal.code);

      await streams[0].return();
      await opened();
    });

    it('let a server stop, and carry on at another', async () => {
      const leaving = await startReplica(store, {}, { role: 'web' });
      const urls = [leaving, store].map((each) =>
        transport === 'graphql-ws' ? socketUrl(each) : `${each.url}/graphql`,
      );
      const retries = {
        retryAttempts: 1,
        retryWait: async () => undefined,
        retry: async () => undefined,
      };

      const stream = connect(leaving, {}, { url: () => urls.shift(), ...retries }).iterate({
        query: WATCH,
        variables: { id: newJar() },
      });
      expect(await nextOf(stream)).toEqual(counted(0));

      await leaving.stop();
      expect(await nextOf(stream)).toEqual(counted(0));
      expect(urls).toEqual([]);
    });
  });

  describe('a client that stops reading', () => {
    const query = 'subscription ($id: ID!) { jarChanged(id: $id) { count label } }';
    const CHANGES = 30;

    const STALLED = {
      async 'a WebSocket'(id, onText) {
        const socket = new WebSocket(socketUrl(store), 'graphql-transport-ws');
        await once(socket, 'open');
        socket.send(JSON.stringify({ type: 'connection_init' }));
        await once(socket, 'message');
        socket.send(
          JSON.stringify({ type: 'subscribe', id: '1', payload: { query, variables: { id } } }),
        );
        socket.on('message', onText).pause();
        return { resume: () => socket.resume(), close: () => socket.terminate() };
      },
      async 'an event stream'(id, onText) {
        const headers = { accept: 'text/event-stream', 'content-type': 'application/json' };
        const sent = request(`${store.url}/graphql`, { method: 'POST', headers }).end(
          JSON.stringify({ query, variables: { id } }),
        );
        const [response] = await once(sent, 'response');
        response.on('data', onText).pause();
        return { resume: () => response.resume(), close: () => response.destroy() };
      },
    };

    it.each(Object.entries(STALLED))(
      'of %s has nothing queued for it, and skips to the latest state',
      async (_name, stall) => {
        const id = newJar({ label: 'x'.repeat(3_000_000) });
        let received = '';
        const stalled = await stall(
          id,
          (chunk) => (received += String(chunk).replace(/x{10,}/g, '')),
        );

        // A client that does read shows when each change has reached the server's subscriptions.
        clients.push(STREAM_CLIENTS['graphql-ws'](store));
        const witness = clients.at(-1).iterate({ query: WATCH, variables: { id } });
        await nextOf(witness);
        for (let count = 1; count <= CHANGES; count++) {
          await fill(id, count);
          await nextOf(witness);
        }

        stalled.resume();
        await eventually(() => expect(received).toContain(`"count":${CHANGES}`));
        stalled.close();
        expect(received.match(/"count"/g).length).toBeLessThan(CHANGES / 2);
      },
    );
  });

  describe('of one caller', () => {
    const limited = useServer(store, { SEAMLINE_RATE_LIMIT: 'on' }, { role: 'web' });

    it('are limited on each socket, and across sockets', async () => {
      const variables = { id: newJar() };
      async function refusalsAmong(count) {
        const client = STREAM_CLIENTS['graphql-ws'](limited);
        clients.push(client);

        const limits = [];
        for (let opened = 0; opened < count; opened++) {
          limits.push((await nextOf(client.iterate({ query: WATCH, variables }))).limit);
        }
        return limits.filter(Boolean);
      }

      expect(await refusalsAmong(101)).toEqual(['operations']);
      expect(await refusalsAmong(100)).toEqual([]);
      expect(await refusalsAmong(1)).toEqual(['subscriptions']);
    });

    it('cannot take every WebSocket of a process', async () => {
      const sockets = [];
      const failure = await (async () => {
        while (sockets.length <= 500) {
          const socket = new WebSocket(socketUrl(limited), 'graphql-transport-ws');
          await once(socket, 'open');
          socket.send(JSON.stringify({ type: 'connection_init' }));
          sockets.push(socket);
        }
      })().catch((error) => error);

      for (const socket of sockets) socket.terminate();
      expect(failure.message).toContain('400');
      expect(sockets.length).toBeGreaterThan(490);
    });
  });

  it('refuse a WebSocket from a page on another site', async () => {
    const socket = new WebSocket(socketUrl(store), 'graphql-transport-ws', {
      origin: 'https://other.example.com',
    });
    const [error] = await once(socket, 'error');
    expect(error.message).toContain('403');
  });

  it('close a WebSocket whose message is past the body limit', async () => {
    const socket = new WebSocket(socketUrl(store), 'graphql-transport-ws');
    await once(socket, 'open');
    socket.send('x'.repeat(2_000_000));
    expect((await once(socket, 'close'))[0]).toBe(1009);
  });

  it('need a client that accepts a stream', async () => {
    expect((await post(store, { query: WATCH, variables: { id: newJar() } })).status).toBe(406);
  });
});
