import type { DatabaseAddress } from '#platform/database/addresses.ts';
import { migrationStatus, type Storage } from '#platform/database/migration-history.ts';
import { estimatedCopySeconds } from '#platform/database/moving/copy.ts';
import { isOnHomeServer } from '#platform/database/moving/forwarding.ts';
import { databaseExists, requireRoom } from '#platform/database/moving/landing.ts';
import { openLink } from '#platform/database/moving/link.ts';
import { obstacleToReplication } from '#platform/database/moving/replication.ts';
import { bytesIn, type Table, tablesOf } from '#platform/database/moving/tables.ts';
import { isRoleAddress } from '#platform/database/roles.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import type { Control } from './control.ts';
import { addressOfDestination, type Destination } from './destination.ts';

export interface MoveOptions {
  /** Calls never wait longer: a move that would need more goes back instead. */
  readonly maxPauseSeconds: number;
  /** Copies in one write freeze even where replication could be used. */
  readonly fencedCopy: boolean;
}

export interface MovePlan extends MoveOptions {
  readonly storage: Storage;
  readonly destination: Destination;
  readonly home: DatabaseAddress;
  readonly source: DatabaseAddress;
  readonly target: DatabaseAddress;
  /** The name of a database to create first. */
  readonly newDatabase: string | undefined;
  readonly tables: readonly Table[];
  /** Why replication will not be tried. */
  readonly obstacle: string | undefined;
}

/** Looks at both ends of a move, changing nothing, and refuses one that cannot work. */
export async function planMove(
  control: Control,
  storage: Storage,
  destination: Destination,
  options: MoveOptions,
): Promise<MovePlan> {
  const { databases } = control;
  const { name: module } = storage;

  const home = await databases.homeOf(module);
  if (isRoleAddress(home, module)) {
    throw new OperatorError(`Moving the data of ${module} needs the URL of the database's owner.`);
  }

  const source = await databases.addressAt(module, control.placementOf(module).database);
  await using link = await openLink(source.directUrl);
  const { pending } = await migrationStatus(link.db, storage);
  if (pending.length > 0) {
    throw new OperatorError(`${module} has pending migrations. Run "seamline migrate up" first.`);
  }

  const target = await addressOfDestination(databases, module, destination);
  if (target.directUrl === source.directUrl) {
    throw new OperatorError(
      `The settings already name the database that holds ${module}. Leave its data where it is (--keep-database), or name the shared database in the settings.`,
    );
  }

  const newDatabase = await missingDatabase(home, destination);
  if (!newDatabase) {
    await using landing = await openLink(target.directUrl);
    await requireRoom(landing.db, target, module);
  }

  const tables = await tablesOf(link.db, module);
  const obstacle = options.fencedCopy
    ? 'a fenced copy was asked for'
    : await obstacleToReplication(link, tables);
  const ends = { home, source, target, newDatabase };
  const plan = { ...options, ...ends, storage, destination, tables, obstacle };

  // A pause that would be too long is refused before anything has been started.
  if (obstacle) frozenCopyNotice(plan, obstacle);
  return plan;
}

/** For a dry run. */
export function describeMove(plan: MovePlan): string[] {
  const { tables, destination, obstacle } = plan;
  const megabytes = (bytesIn(tables) / 1e6).toFixed(1);

  return [
    `Move ${tables.length} tables (${megabytes} MB) to ${destination.location ?? 'the shared database'}`,
    obstacle
      ? frozenCopyNotice(plan, obstacle)
      : 'Use logical replication, with two short pauses, if both servers permit this user',
  ];
}

/** What a fenced copy will cost. It is refused if that is more than the operator allows. */
export function frozenCopyNotice(
  { storage, tables, maxPauseSeconds }: MovePlan,
  why: string,
): string {
  const seconds = estimatedCopySeconds(tables);
  const notice = `Without replication (${why}), calls to ${storage.name} will wait for about ${seconds} s.`;
  if (seconds <= maxPauseSeconds) return notice;

  throw new OperatorError(`${notice} To allow that, pass --max-pause ${2 * seconds}.`);
}

async function missingDatabase(
  home: DatabaseAddress,
  { location }: Destination,
): Promise<string | undefined> {
  if (location === null || !isOnHomeServer(location)) return undefined;

  await using link = await openLink(home.directUrl);
  return (await databaseExists(link.db, location)) ? undefined : location;
}
