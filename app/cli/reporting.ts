import { withMigrationLock } from '#platform/database/provision.ts';
import { openToReporting, provideReportingRole } from '#platform/database/reporting-role.ts';
import { isRoleAddress } from '#platform/database/roles.ts';
import { schemaState } from '#platform/database/schema-state.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import { storageOf } from '#platform/modules/description.ts';
import { Databases } from '#platform/runtime/databases.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { loadProject } from '../project.ts';

/** Prints one URL for each database that holds modules. */
export async function printReportingRole(environment: Environment): Promise<void> {
  const { modules } = await loadProject();
  await using databases = new Databases(environment, createLogger(environment));
  const storages = modules.map(storageOf);
  const done = new Set<string>();

  for (const { name } of storages) {
    const address = await databases.addressOf(name);
    if (isRoleAddress(address, name)) {
      throw new OperatorError(`Run this as the owner of the database of ${name}, not as its role.`);
    }
    if (done.has(address.directUrl)) continue;

    const url = await withMigrationLock(address, async (db, owner) => {
      if ((await schemaState(db, name)) === 'absent') {
        throw new OperatorError(`There is no schema of ${name}. Run "seamline migrate up" first.`);
      }

      const url = await provideReportingRole(owner, address);
      // Every module's, so that a copy which one has left behind here is closed.
      for (const storage of storages) await openToReporting(db, owner, address, storage);
      return url;
    });

    done.add(address.directUrl);
    console.log(url);
  }
}
