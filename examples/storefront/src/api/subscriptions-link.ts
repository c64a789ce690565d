import { makeVar } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { createClient, type SubscribePayload } from 'graphql-ws';

const MAX_RETRY_MS = 10_000;

export const isConnected = makeVar(false);

/** A stream starts with the current state, so reconnecting is all that it takes to catch up. */
export function subscriptionsLink(endpoint: string, clientName: string): GraphQLWsLink {
  const socket = createClient({
    url: new URL(endpoint, location.href).href.replace(/^http/, 'ws'),
    connectionParams: { 'graphql-client-name': clientName },
    lazyCloseTimeout: 5_000,
    shouldRetry: () => true,
    retryAttempts: Infinity,
    retryWait,
    on: { connected: () => isConnected(true), closed: () => isConnected(false) },
  });

  return new GraphQLWsLink({
    ...socket,
    subscribe: (payload, sink) => socket.subscribe(withIdAlone(payload), sink),
  });
}

/** `GraphQLWsLink` always adds the text, even to an operation that has an id. */
function withIdAlone(payload: SubscribePayload): SubscribePayload {
  return payload.extensions?.persistedQuery ? { ...payload, query: '' } : payload;
}

/** Random, so that a restarted server does not get all its visitors back at once. */
function retryWait(retries: number): Promise<void> {
  const ms = Math.min(1_000 * 2 ** retries, MAX_RETRY_MS) * Math.random();
  return new Promise((resolve) => setTimeout(resolve, ms));
}
