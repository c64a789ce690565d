import { createHash, randomUUID } from 'node:crypto';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { createClient as createSseClient } from 'graphql-sse';
import { createClient as createWsClient } from 'graphql-ws';
import WebSocket from 'ws';
import { checkManifest } from '#gateway/persisted/manifest.ts';
import { storeDocuments } from '#gateway/persisted/stored-documents.ts';
import { eventually } from '#tests/support/eventually.ts';

export const sha256 = (content) => createHash('sha256').update(content).digest('hex');
export const persisted = (sha256Hash) => ({ persistedQuery: { version: 1, sha256Hash } });
export const named = (client) => ({ 'apollographql-client-name': client });

export function post({ url }, body, headers = {}) {
  const options = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
  return exchange(
    `${url}/graphql`,
    options,
    typeof body === 'string' ? body : JSON.stringify(body),
  );
}

export function get({ url }, parameters, headers = {}) {
  const texts = Object.entries(parameters).map(([name, value]) => [
    name,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  return exchange(`${url}/graphql?${new URLSearchParams(texts)}`, { headers });
}

/** Unlike `fetch`, it sends exactly the headers that it is given. */
export async function exchange(url, options = {}, body?) {
  const response = await new Promise((resolve, reject) =>
    request(url, options, resolve).on('error', reject).end(body),
  );
  const content = await text(response);
  const { data, errors } = content.startsWith('{') ? JSON.parse(content) : {};
  const { statusCode: status, headers } = response;
  return { status, headers, data, errors, ...errors?.[0].extensions };
}

/** Pushes `documents`, a map of ids to texts, and waits until each of `servers` knows them. */
export async function trust(store, client, documents, servers = [store]) {
  const entries = Object.entries(documents).map(([id, body]) => ({ id, body }));
  const marker = { id: randomUUID(), body: 'query Marker { __typename }' };
  await storeDocuments(
    store.runtime.pool,
    client,
    checkManifest(store.executor.schema, [...entries, marker]),
  );

  for (const server of servers) {
    await eventually(async () => {
      const { code } = await post(server, { documentId: marker.id }, named(client));
      if (code) throw new Error(`The documents of ${client} are not live: ${code}`);
    });
  }
}

export async function createKey({ staff }, client, terms = {}) {
  const { secret, apiKey } = await staff.mutate(
    'createApiKey',
    { client, scopes: [], ...terms },
    'secret apiKey { id }',
  );
  return { id: apiKey.id, headers: { authorization: `Bearer ${secret}` } };
}

export const socketUrl = ({ url }) => `${url.replace('http', 'ws')}/graphql`;

/** The real client of each streaming transport. */
export const STREAM_CLIENTS = {
  'graphql-ws': (store, headers = {}, options = {}) =>
    createWsClient({
      url: socketUrl(store),
      webSocketImpl: WebSocket,
      connectionParams: headers,
      retryAttempts: 0,
      ...options,
    }),
  'graphql-sse': ({ url }, headers = {}, options = {}) =>
    createSseClient({ url: `${url}/graphql`, headers, retryAttempts: 0, ...options }),
};

/** The next result. graphql-ws throws the errors that end a stream, where graphql-sse yields them. */
export async function nextOf(stream) {
  try {
    const { done, value } = await stream.next();
    return done ? 'complete' : { ...value, ...value.errors?.[0].extensions };
  } catch (errors) {
    if (!Array.isArray(errors)) throw errors;
    return { errors, ...errors[0].extensions };
  }
}
