import { isDeepStrictEqual } from 'node:util';
import type { DatabaseAddress } from '../database/addresses.ts';
import { isSameDatabase, type Neighbourhood, neighbourhoodOf } from '../database/identity.ts';
import {
  forgetForwarding,
  isForwardingCopied,
  ownDatabaseOf,
} from '../database/moving/forwarding.ts';
import { isRoleAddress } from '../database/roles.ts';
import { OperatorError } from '../kernel/errors.ts';
import type { Queries } from '../kernel/sql.ts';
import { forgetAllProcesses } from './processes.ts';
import { readTopologyIfAny, recordOrigin } from './record.ts';
import type { Placement } from './topology.ts';

// A placement can point outside the store's database: at another database, and at processes. A
// restored or cloned store has the same placements, and what they point at is the original's. So each
// names the database in which it was recorded, and a copy can tell without asking anyone else.

/** Whose is what one placement points at. */
export interface Ownership {
  readonly module: string;
  readonly placement: Placement;
  /** Whether the placement came here with a copy of the database, as far as can be told. */
  readonly isInherited: boolean;
  readonly ownsData: boolean;
  readonly ownsProcesses: boolean;
}

/** The database of the `platform` schema, which stands for the store. */
export interface Store {
  readonly db: Queries;
  readonly address: DatabaseAddress;
  /** Whether the settings name this same database for a module. */
  isHomeOf(module: string): boolean;
}

/** Judges every placement. It only reads, and only the store's own database. */
export async function ownershipIn(store: Store): Promise<Ownership[]> {
  const placements = Object.entries((await readTopologyIfAny(store.db)).placements);
  if (placements.length === 0) return [];

  const here = await neighbourhoodOf(store.db);
  const judged: Ownership[] = [];
  for (const [module, placement] of placements) {
    const origin = await originOf(store, here, module, placement);
    const isHeir = origin === 'here' || origin === 'replaced';

    // `<database>_<module>` is looked for on this server, so a copy that kept both names has its own.
    const hasOwn = origin === 'elsewhere' && store.isHomeOf(module);
    const own = hasOwn ? ownDatabaseOf(store.address, module) : undefined;

    judged.push({
      module,
      placement,
      isInherited: origin !== 'here',
      ownsData: isHeir || databasesOf(placement).every((location) => location === own),
      ownsProcesses: isHeir || typeof placement.runner === 'string',
    });
  }
  return judged;
}

/**
 * Records what was judged, since the traces that it rests on do not last. What the store owns is its
 * own from now on, and it forgets the original's processes and credentials.
 */
export async function recordOwnership(
  { db, address }: Store,
  judged: readonly Ownership[],
): Promise<void> {
  if (judged.length === 0 || isRoleAddress(address, 'platform')) return;
  if (judged.some(({ isInherited }) => isInherited)) await forgetAllProcesses(db);

  const { self } = await neighbourhoodOf(db);
  for (const ownership of judged) {
    const { module, placement, isInherited } = ownership;
    if (isInherited) await forgetForwarding(db, module, databasesOf(placement));

    const origin = isForeign(ownership) ? (placement.recordedIn ?? null) : self;
    if (!isDeepStrictEqual(origin, placement.recordedIn)) await recordOrigin(db, module, origin);
  }
}

export function isForeign({ ownsData, ownsProcesses }: Ownership): boolean {
  return !ownsData || !ownsProcesses;
}

/** The databases besides the shared one that a placement points at. */
function databasesOf({ database, move }: Placement): string[] {
  return [database, move?.other].filter((location) => typeof location === 'string');
}

/**
 * Where a placement was recorded: in this database, in one that this has `replaced` under the same
 * name on the same server, in a `neighbour` that is still on this server, or `elsewhere`.
 */
async function originOf(
  store: Store,
  here: Neighbourhood,
  module: string,
  placement: Placement,
): Promise<'here' | 'replaced' | 'neighbour' | 'elsewhere'> {
  const { recordedIn } = placement;
  if (recordedIn === undefined) {
    return (await looksCopied(store, here, module, placement)) ? 'elsewhere' : 'here';
  }
  if (recordedIn === null) return 'elsewhere';

  if (isSameDatabase(recordedIn, here.self)) return 'here';
  if (here.all.some((each) => isSameDatabase(recordedIn, each))) return 'neighbour';

  const { cluster, name } = here.self;
  return recordedIn.cluster === cluster && recordedIn.name === name ? 'replaced' : 'elsewhere';
}

/** The first release names no database in its placements, so its moves are judged by their traces. */
async function looksCopied(
  { db, address }: Store,
  here: Neighbourhood,
  module: string,
  placement: Placement,
): Promise<boolean> {
  const locations = databasesOf(placement);
  if (locations.length === 0) return false;
  if (!isRoleAddress(address, 'platform')) return isForwardingCopied(db, here, module, locations);
  if (locations.every((location) => location === ownDatabaseOf(address, module))) return false;

  throw new OperatorError(
    `Only the database's owner can tell whether ${locations.join(' and ')} belongs to this store. Run "seamline migrate up" as the owner.`,
  );
}
