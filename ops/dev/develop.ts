import { resolve } from 'node:path';
import { Databases } from '#platform/runtime/databases.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { platformStorage } from '#platform/storage/platform-storage.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { DevProcess } from './dev-process.ts';
import { Reloader } from './reloader.ts';
import { watchSource } from './watch.ts';

/** Runs the project in the working folder, and reloads it on each change, until `stopRequested`. */
export async function develop(
  args: readonly string[],
  environment: Environment,
  stopRequested: Promise<void>,
): Promise<void> {
  // Embedded PostgreSQL stops when its last user leaves, so this process stays one.
  await using databases = new Databases(environment, createLogger(environment));
  await using reloader = new Reloader(() => new DevProcess(args, environment));
  await databases.homeOf(platformStorage.name);

  const dataDirectory = resolve(databases.settings.dataDirectory);
  await using watching = new AsyncDisposableStack();
  watching.use(await watchSource(process.cwd(), dataDirectory, (files) => reloader.reload(files)));

  reloader.reload();
  await stopRequested;
}
