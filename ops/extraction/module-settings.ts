import { moduleSecret } from '#platform/access/secrets.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import type { Storage } from '#platform/database/migration-history.ts';
import { provision, withMigrationLock } from '#platform/database/provision.ts';
import { isRoleAddress, roleAddress } from '#platform/database/roles.ts';
import { type ModuleDescription, storageOf } from '#platform/modules/description.ts';
import { moduleSettingName } from '#platform/settings/read-settings.ts';
import { readStoreSettings } from '#platform/settings/store-settings.ts';
import { platformStorage } from '#platform/storage/platform-storage.ts';
import type { Control } from './control.ts';

/** The least that a process of one module needs: its own role and secret, and the platform's. */
export async function settingsFor(
  control: Control,
  module: ModuleDescription,
): Promise<Record<string, string>> {
  return {
    ...(await settingsOf(control, platformStorage)),
    ...(await settingsOf(control, storageOf(module))),
  };
}

async function settingsOf(
  { databases, environment }: Control,
  storage: Storage,
): Promise<Record<string, string>> {
  const { name } = storage;
  const { address: data } = await provision(await databases.addressOf(name), storage);
  const surroundings = { environment, store: readStoreSettings(environment) };
  const secret = await withConnection(data.directUrl, (db) => moduleSecret(name, db, surroundings));

  // The home, even if the data has left it: from there a process follows every move.
  const home = await databases.homeOf(name);
  const { url, directUrl } = isRoleAddress(home, name)
    ? home
    : await withMigrationLock(home, (_db, owner) => roleAddress(owner, home, name));

  return {
    [moduleSettingName(name, 'DATABASE_URL')]: url,
    ...(directUrl !== url && { [moduleSettingName(name, 'DATABASE_DIRECT_URL')]: directUrl }),
    [moduleSettingName(name, 'SECRET')]: secret,
  };
}
