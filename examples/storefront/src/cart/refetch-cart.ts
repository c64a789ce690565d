import type { ApolloClient } from '@apollo/client';
import { CART } from './useCart';

let latest: Promise<unknown> = Promise.resolve();

/**
 * Refetches take turns. Apollo would answer one with a request that is already under way, and so
 * with the cart as it was before the change.
 */
export function refetchCart(client: ApolloClient): void {
  // A failure reaches the views of the cart through `useCart`.
  latest = latest.then(() => client.refetchQueries({ include: [CART] })).catch(() => {});
}
