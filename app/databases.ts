import {
  type DatabaseAddress,
  type DatabaseSettings,
  readDatabaseAddress,
  readDatabaseSettings,
} from '#platform/database/addresses.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import {
  type EmbeddedPostgres,
  openEmbeddedPostgres,
} from '#platform/database/embedded/embedded-postgres.ts';
import type { Storage } from '#platform/database/migration-history.ts';
import { forwardedAddress } from '#platform/database/moving/forwarding.ts';
import { type ModuleDescription, storageOf } from '#platform/modules/description.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { platformStorage } from '#platform/storage/platform-storage.ts';
import type { Logger } from '#platform/telemetry/logger.ts';
import { readTopologyIfAny } from '#platform/topology/record.ts';
import { placementOf } from '#platform/topology/topology.ts';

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

  /** Where the schema is now, by the topology. */
  async addressOf(schema: string): Promise<DatabaseAddress> {
    const platform = await this.homeOf(platformStorage.name);
    if (schema === platformStorage.name) return platform;

    const topology = await withConnection(platform.directUrl, readTopologyIfAny);
    return this.addressAt(schema, placementOf(topology, schema).database);
  }

  /** The way to a database that a placement names. */
  async addressAt(schema: string, location: string | null): Promise<DatabaseAddress> {
    return forwardedAddress(await this.homeOf(schema), schema, location);
  }

  /** The database that the settings name for the schema. */
  async homeOf(schema: string): Promise<DatabaseAddress> {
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
