import { type DatabaseAddress, postgresUrl } from '#platform/database/addresses.ts';
import {
  isAt,
  isOnHomeServer,
  locationOf,
  ownDatabaseOf,
} from '#platform/database/moving/forwarding.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import type { Databases } from '#platform/runtime/databases.ts';

/** A database as the topology names it, with its owner's URL if the operator has just given that. */
export interface Destination {
  readonly location: string | null;
  readonly ownerUrl?: string;
}

/** Reads `shared`, `own`, a URL, or the `host:port/name` of a database that was given before. */
export async function destinationOf(
  databases: Databases,
  module: string,
  given: string,
): Promise<Destination> {
  const home = await databases.homeOf(module);
  if (given === 'shared') return { location: null };
  if (given === 'own') return { location: ownDatabaseOf(home, module) };
  if (/^[^\s/@]+:\d+\/\S+$/.test(given)) return { location: isAt(home, given) ? null : given };

  const url = postgresUrl.safeParse(given);
  if (!url.success) {
    throw new OperatorError(`Bad database for ${module}: ${url.error.issues[0]?.message}`);
  }

  const location = locationOf(url.data);
  return isAt(home, location) ? { location: null } : { location, ownerUrl: url.data };
}

/** The other way round, for people and manifests. */
export function nameOfLocation(location: string | null): string {
  if (location === null) return 'shared';
  return isOnHomeServer(location) ? 'own' : location;
}

export function addressOfDestination(
  databases: Databases,
  module: string,
  { location, ownerUrl }: Destination,
): Promise<DatabaseAddress> {
  if (ownerUrl) return Promise.resolve({ url: ownerUrl, directUrl: ownerUrl });
  return databases.wayTo(module, location);
}
