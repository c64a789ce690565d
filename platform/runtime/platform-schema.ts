import { ConnectionPool } from '../database/connection-pool.ts';
import { provision } from '../database/provision.ts';
import type { Environment } from '../settings/read-settings.ts';
import { platformStorage } from '../storage/platform-storage.ts';
import { createLogger } from '../telemetry/logger.ts';
import { NO_TELEMETRY } from '../telemetry/telemetry.ts';
import { Databases } from './databases.ts';

/** Opens a store's `platform` schema alone, for a command that needs none of the modules. */
export async function withPlatformSchema<Result>(
  environment: Environment,
  work: (pool: ConnectionPool) => Promise<Result>,
): Promise<Result> {
  const log = createLogger(environment);
  const { name: module } = platformStorage;

  await using databases = new Databases(environment, log);
  const { address } = await provision(await databases.addressOf(module), platformStorage);
  const pool = new ConnectionPool({
    module,
    url: address.url,
    size: 1,
    preparedStatements: false,
    telemetry: NO_TELEMETRY,
    log,
  });

  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}
