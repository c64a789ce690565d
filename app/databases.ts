import {
  type DatabaseAddress,
  type DatabaseSettings,
  readDatabaseAddress,
  readDatabaseSettings,
} from '#platform/database/addresses.ts';
import {
  type EmbeddedPostgres,
  openEmbeddedPostgres,
} from '#platform/database/embedded/embedded-postgres.ts';
import type { Storage } from '#platform/database/migration-history.ts';
import { type ModuleDescription, storageOf } from '#platform/modules/description.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { platformStorage } from '#platform/storage/platform-storage.ts';
import type { Logger } from '#platform/telemetry/logger.ts';

/** Every schema of a store. */
export function storagesOf(modules: readonly ModuleDescription[]): Storage[] {
  return [platformStorage, ...modules.map(storageOf)];
}

/** Finds the database that holds each schema. Embedded PostgreSQL starts only if one needs it. */
export class Databases implements AsyncDisposable {
  readonly settings: DatabaseSettings;

  readonly #environment: Environment;
  readonly #log: Logger;
  #embedded: Promise<EmbeddedPostgres> | undefined;

  constructor(environment: Environment, log: Logger) {
    this.settings = readDatabaseSettings(environment);
    this.#environment = environment;
    this.#log = log;
  }

  async addressOf(schema: string): Promise<DatabaseAddress> {
    const configured =
      readDatabaseAddress(this.#environment, schema) ?? readDatabaseAddress(this.#environment);
    if (configured) return configured;

    const { url } = await (this.#embedded ??= openEmbeddedPostgres(
      this.settings.dataDirectory,
      this.#log,
    ));
    return { url, directUrl: url };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    const embedded = await this.#embedded?.catch(() => undefined);
    await embedded?.close();
  }
}
