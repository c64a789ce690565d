import type pg from 'pg';
import { OperatorError } from '../kernel/errors.ts';
import { type Queries, sql } from '../kernel/sql.ts';
import type { DatabaseAddress } from './addresses.ts';
import { withConnection } from './direct-connection.ts';
import {
  applyMigrations,
  migrationStatus,
  revertMigration,
  type Storage,
} from './migration-history.ts';
import { openToReporting } from './reporting-role.ts';
import { isRoleAddress, provideRole, roleAddress } from './roles.ts';
import { schemaState } from './schema-state.ts';

const MIGRATION_LOCK = sql`hashtext('seamline.migrate')`;

export interface Provisioned {
  /** Where the module's role signs in. */
  readonly address: DatabaseAddress;
  /** The migrations that this call applied. */
  readonly applied: readonly string[];
}

/**
 * Brings a schema and its role up to date. Given the role's own address, which can change neither,
 * it only checks that the owner has done so. A copy that data is leaving or entering stays as it is.
 */
export async function provision(address: DatabaseAddress, storage: Storage): Promise<Provisioned> {
  if (isRoleAddress(address, storage.name)) {
    const { pending } = await withConnection(address.directUrl, (db) =>
      migrationStatus(db, storage),
    );
    if (pending.length === 0) return { address, applied: [] };

    throw new OperatorError(
      `The schema of ${storage.name} lacks ${pending.join(', ')}. Run "seamline migrate up" as the database's owner.`,
    );
  }

  return withMigrationLock(address, async (db, owner) => {
    const state = await schemaState(db, storage.name);
    if (state === 'fenced' || state === 'incoming') {
      return { address: await roleAddress(owner, address, storage.name), applied: [] };
    }

    const { pending } = await migrationStatus(db, storage);
    if (pending.length > 0) await applyMigrations(address.directUrl, storage);
    await openToReporting(db, owner, address, storage);
    return { address: await provideRole(owner, address, storage.name), applied: pending };
  });
}

/** Reverts the migration that was applied last, and returns its name. */
export function revertLastMigration(
  address: DatabaseAddress,
  storage: Storage,
): Promise<string | undefined> {
  return withMigrationLock(address, async (db) => {
    const last = (await migrationStatus(db, storage)).applied.at(-1);
    if (last !== undefined) await revertMigration(address.directUrl, storage, last);
    return last;
  });
}

/** Lets one process at a time change a database. The lock ends with the connection. */
export function withMigrationLock<Result>(
  address: DatabaseAddress,
  work: (db: Queries, owner: pg.Client) => Promise<Result>,
): Promise<Result> {
  return withConnection(address.directUrl, (db, owner) =>
    holdingMigrationLock(db, () => work(db, owner)),
  );
}

/** The same lock, on a connection that stays open afterwards. */
export async function holdingMigrationLock<Result>(
  db: Queries,
  work: () => Promise<Result>,
): Promise<Result> {
  await db.run(sql`select pg_advisory_lock(${MIGRATION_LOCK})`);
  try {
    return await work();
  } finally {
    // If this fails, so has the connection, and the lock has gone with it.
    await db.run(sql`select pg_advisory_unlock(${MIGRATION_LOCK})`).catch(() => undefined);
  }
}
