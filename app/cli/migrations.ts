import type { DatabaseAddress } from '#platform/database/addresses.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import { migrationStatus, type Storage } from '#platform/database/migration-history.ts';
import { provision, revertLastMigration } from '#platform/database/provision.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import { Databases, storagesOf } from '#platform/runtime/databases.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { loadProject } from '../project.ts';

export function migrateUp(environment: Environment, module?: string): Promise<void> {
  return reportOnEach(environment, module, async (address, storage) => {
    const { applied } = await provision(address, storage);
    return applied.length === 0 ? 'up to date' : `applied ${applied.join(', ')}`;
  });
}

export function migrateDown(environment: Environment, module?: string): Promise<void> {
  return reportOnEach(environment, module, async (address, storage) => {
    const reverted = await revertLastMigration(address, storage);
    return reverted === undefined ? 'nothing to revert' : `reverted ${reverted}`;
  });
}

export function showMigrationStatus(environment: Environment, module?: string): Promise<void> {
  return reportOnEach(environment, module, async ({ directUrl }, storage) => {
    const { applied, pending } = await withConnection(directUrl, (db) =>
      migrationStatus(db, storage),
    );
    const rest = pending.length === 0 ? 'none pending' : `pending: ${pending.join(', ')}`;
    return `${applied.length} applied, ${rest}`;
  });
}

async function reportOnEach(
  environment: Environment,
  module: string | undefined,
  step: (address: DatabaseAddress, storage: Storage) => Promise<string>,
): Promise<void> {
  const all = storagesOf((await loadProject()).modules);
  const chosen = all.filter(({ name }) => module === undefined || name === module);
  if (chosen.length === 0) {
    const names = all.map(({ name }) => name).join(', ');
    throw new OperatorError(`There is no module "${module}". Expected one of ${names}.`);
  }

  await using databases = new Databases(environment, createLogger(environment));
  await databases.claimOwnership();
  for (const storage of chosen) {
    const outcome = await step(await databases.addressOf(storage.name), storage);
    console.log(`${storage.name}: ${outcome}`);
  }
}
