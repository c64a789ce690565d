import { type DatabaseAddress, databaseNameOf } from '#platform/database/addresses.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import { adoptionOf, markAdoption, usageOf } from '#platform/database/moving/adoption.ts';
import {
  forgetForwarding,
  forwardedAddress,
  leaveForwarding,
} from '#platform/database/moving/forwarding.ts';
import { admitRole } from '#platform/database/moving/landing.ts';
import { type Link, openLink } from '#platform/database/moving/link.ts';
import {
  removePublication,
  removeSubscription,
} from '#platform/database/moving/replication-objects.ts';
import { unfreezeWrites } from '#platform/database/moving/write-freeze.ts';
import { holdingMigrationLock, provision } from '#platform/database/provision.ts';
import { isRoleAddress } from '#platform/database/roles.ts';
import { schemaState } from '#platform/database/schema-state.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import { newId } from '#platform/kernel/ids.ts';
import { type ModuleDescription, storageOf } from '#platform/modules/description.ts';
import type { Placement } from '#platform/topology/topology.ts';
import type { Control } from './control.ts';
import { type Destination, destinationOf } from './destination.ts';

export interface Adoption {
  /** `own` or a URL. Without it, the database that the topology names. */
  readonly database: string | undefined;
  /** Whether the database may be one that another store has been using. */
  readonly takeOver: boolean;
}

/** A database that is to hold a module's data, as it was found. */
interface Candidate extends Destination {
  readonly module: string;
  readonly address: DatabaseAddress;
  readonly link: Link;
}

/**
 * Points a module at a database that already holds its data, and moves nothing. It neither needs
 * nor touches the database that the module leaves.
 */
export async function adopt(
  control: Control,
  description: ModuleDescription,
  { database, takeOver }: Adoption,
): Promise<void> {
  const { databases } = control;
  const { name: module } = description;

  const home = await databases.homeOf(module);
  if (isRoleAddress(home, module)) {
    throw new OperatorError(`Adopting ${module} needs the URL of the database's owner.`);
  }

  const ownership = (await databases.settleOwnership()).find((each) => each.module === module);
  const { isInherited = false, ownsData = true, ownsProcesses = true } = ownership ?? {};
  await control.lock();
  const placement = control.placementOf(module);
  if (!isInherited) requireSettled(module, placement);

  const { location, ownerUrl }: Destination =
    database === undefined
      ? { location: placement.database }
      : await destinationOf(databases, module, database);
  const address = ownerUrl
    ? { url: ownerUrl, directUrl: ownerUrl }
    : await forwardedAddress(home, module, location);
  await using link = await openLink(address.directUrl);
  const candidate = { module, location, ownerUrl, address, link };

  await requireData(candidate, placement);
  if (location !== null) await requireFree(candidate, placement, { ownsData, takeOver });

  const adoption = location === null ? undefined : await leaveWayTo(candidate, home);
  const kept = location === null ? [] : [location];
  await withConnection(home.directUrl, (db) => forgetForwarding(db, module, kept));
  if (placement.move) await dropCopiedMove(candidate);

  // Processes at given URLs are the original's, and would serve its data.
  const runner = ownsProcesses ? placement.runner : 'supervised';
  await control.record(module, {
    runner,
    standby: undefined,
    database: location,
    move: undefined,
    adoption,
  });
  await provision(address, storageOf(description));
}

/** A move of the store's own may have left a write freeze or a replication slot, which `retract` clears. */
function requireSettled(module: string, { move }: Placement): void {
  if (!move) return;
  throw new OperatorError(
    `A move of the data of ${module} is unfinished. Run "seamline extract" or "seamline retract" to end it.`,
  );
}

async function requireData(candidate: Candidate, placement: Placement): Promise<void> {
  const { module, location, address, link } = candidate;
  const state = await schemaState(link.db, module);

  // The shared database was copied together with the record, which says that its data is the live one.
  const isLiveByRecord = location === null && placement.database === null;
  if (state === 'live' || (isLiveByRecord && state !== 'absent')) return;

  const found = state === 'absent' ? 'no schema' : 'only what a move left';
  throw new OperatorError(
    `The database ${databaseNameOf(address.directUrl)} has ${found} of ${module}. Restore into it a dump of the database that holds the module's data, taken while that is not moving.`,
  );
}

async function requireFree(
  { module, location, address, link }: Candidate,
  placement: Placement,
  { ownsData, takeOver }: { ownsData: boolean; takeOver: boolean },
): Promise<void> {
  const { isOpened, connections } = await usageOf(link.db, address, module);
  const adoption = await adoptionOf(link.db, module);
  const isAnothers =
    location === placement.database
      ? !ownsData || (adoption !== undefined && adoption !== placement.adoption)
      : isOpened;
  if (!isAnothers) return;

  if (!takeOver) {
    throw new OperatorError(
      `The database ${location} holds ${module} for another store. Give this store a copy of it, with --own-database or --database URL. Only if this store replaces the other for good, stop that one and pass --take-over.`,
    );
  }
  if (connections > 0) {
    throw new OperatorError(
      `Another store is running ${module} on the database ${location}. Stop its processes first, and close a pooler's connections to that database.`,
    );
  }
}

/** Lets this store's processes find the database and sign in, and turns other stores away. */
async function leaveWayTo(candidate: Candidate, home: DatabaseAddress): Promise<string> {
  const { module, location, ownerUrl, address, link } = candidate;
  await admitRole(home, module);
  const { directUrl: roleUrl } = await admitRole(address, module);
  if (location) await leaveForwarding(home, { module, location, ownerUrl, roleUrl });

  const id = newId();
  await markAdoption(link, module, id);
  return id;
}

/** A copy that was taken during a move has that move's write freeze and replication in it. */
async function dropCopiedMove({ module, address, link }: Candidate): Promise<void> {
  await removeSubscription(link, module);
  await removePublication(link, module);
  await holdingMigrationLock(link.db, () => unfreezeWrites(link, address, module));
}
