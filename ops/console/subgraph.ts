import type { ResolverMap } from '#platform/graphql/scoped-resolvers.ts';
import type { Subgraph } from '#platform/graphql/subgraph.ts';
import { typeDefsIn } from '#platform/graphql/type-defs.ts';

/** No module can have this name. */
export const PLATFORM = 'platform';

/** The fields that belong to no module. Without `resolvers`, it is good for its schema alone. */
export function platformSubgraph(resolvers: ResolverMap = new Map()): Subgraph {
  const typeDefs = typeDefsIn(new URL('./', import.meta.url));
  return { name: PLATFORM, typeDefs, resolvers, inGateway: true };
}
