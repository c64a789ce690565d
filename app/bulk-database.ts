import { readDatabaseAddress } from '#platform/database/addresses.ts';
import { isRoleAddress } from '#platform/database/roles.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';

/**
 * A store that has a URL for each module, and no `DATABASE_URL`, may be older than `bulk`. An owner's
 * URL for the platform then serves for `bulk` too, and is added to the settings. With nothing but
 * the URLs of roles there is no way to its schema, and the store runs without it.
 */
export function settleBulkDatabase(
  modules: readonly ModuleDescription[],
  environment: NodeJS.ProcessEnv,
): readonly ModuleDescription[] {
  const others = modules.filter(({ name }) => name !== 'bulk');
  const platform = readDatabaseAddress(environment, 'platform');
  const own = readDatabaseAddress(environment, 'bulk') ?? readDatabaseAddress(environment);
  if (own || !platform || others.length === modules.length) return modules;

  if (!isRoleAddress(platform, 'platform')) {
    environment.BULK_DATABASE_URL = platform.url;
    environment.BULK_DATABASE_DIRECT_URL = platform.directUrl;
    return modules;
  }
  console.error(
    'Import and export are off, since BULK_DATABASE_URL is not set. "seamline topology settings bulk", run with the owner\'s DATABASE_URL, prints it.',
  );
  return others;
}
