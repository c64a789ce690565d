// For MikroORM's own command line, one context a schema: `npx mikro-orm debug --context orders`.
// It needs DATABASE_URL. A running store takes its configuration from the module descriptions.
import { defineConfig, type Options } from '@mikro-orm/postgresql';
import { loadProject } from '#app/project.ts';
import { readDatabaseAddress } from '#platform/database/addresses.ts';
import { migrationOptions } from '#platform/database/migration-history.ts';
import { migrationsOnly } from '#platform/database/orm-command-line.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import { Databases, storagesOf } from '#platform/runtime/databases.ts';
import { createLogger } from '#platform/telemetry/logger.ts';

export default async function configOf(contextName: string): Promise<Partial<Options>> {
  const storages = storagesOf((await loadProject()).modules);
  const storage = storages.find(({ name }) => name === contextName);
  if (!storage) {
    const names = storages.map(({ name }) => name).join(', ');
    throw new OperatorError(`MikroORM's command line needs --context, with one of ${names}.`);
  }
  if (!readDatabaseAddress(process.env, 'platform') && !readDatabaseAddress(process.env)) {
    throw new OperatorError("MikroORM's command line needs DATABASE_URL.");
  }

  await using databases = new Databases(process.env, createLogger(process.env));
  const { directUrl } = await databases.addressOf(storage.name);
  const { extensions = [], ...options } = await migrationOptions(directUrl, storage);
  return defineConfig({ ...options, contextName, extensions: [...extensions, migrationsOnly] });
}
