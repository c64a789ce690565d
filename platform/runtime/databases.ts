import {
  type DatabaseAddress,
  type DatabaseSettings,
  readDatabaseAddress,
  readDatabaseSettings,
} from '../database/addresses.ts';
import { withConnection } from '../database/direct-connection.ts';
import {
  type EmbeddedPostgres,
  openEmbeddedPostgres,
} from '../database/embedded/embedded-postgres.ts';
import type { Storage } from '../database/migration-history.ts';
import { adoptionOf } from '../database/moving/adoption.ts';
import { forwardedAddress, locationOf } from '../database/moving/forwarding.ts';
import { messageOf, OperatorError } from '../kernel/errors.ts';
import { type ModuleDescription, storageOf } from '../modules/description.ts';
import type { Environment } from '../settings/read-settings.ts';
import { platformStorage } from '../storage/platform-storage.ts';
import type { Logger } from '../telemetry/logger.ts';
import {
  isForeign,
  type Ownership,
  ownershipIn,
  recordOwnership,
  type Store,
} from '../topology/ownership.ts';
import { readTopologyIfAny } from '../topology/record.ts';
import { type Placement, placementOf } from '../topology/topology.ts';
import { adoptedRefusal, copyRefusal } from './copied-store.ts';

/** Every schema of a store. */
export function storagesOf(modules: readonly ModuleDescription[]): Storage[] {
  return [platformStorage, ...modules.map(storageOf)];
}

/**
 * Finds the database that holds each schema, and gives no way to one that is another store's.
 * Embedded PostgreSQL starts only if a schema needs it.
 */
export class Databases implements AsyncDisposable {
  readonly settings: DatabaseSettings;

  readonly #environment: Environment;
  readonly #log: Logger;
  #embedded: Promise<EmbeddedPostgres> | undefined;
  #isOwner = false;

  constructor(environment: Environment, log: Logger) {
    this.settings = readDatabaseSettings(environment);
    this.#environment = environment;
    this.#log = log;
  }

  /** Refuses a copy of a store that points at the original's databases or processes. It only reads. */
  async requireOwnership(): Promise<void> {
    if (!this.#isOwner) await this.#refuseIfForeign(await this.#inStore(ownershipIn));
  }

  /** The same for a process or command that is about to change the store, which records its claim. */
  async claimOwnership(): Promise<void> {
    await this.#refuseIfForeign(await this.settleOwnership());
  }

  /** Judges and records whose each placement is, and refuses nothing. */
  settleOwnership(): Promise<Ownership[]> {
    return this.#inStore(async (store) => {
      const judged = await ownershipIn(store);
      await recordOwnership(store, judged);
      return judged;
    });
  }

  /** Where the schema is now, by the topology. */
  async addressOf(schema: string): Promise<DatabaseAddress> {
    if (schema === platformStorage.name) return this.homeOf(schema);
    return this.addressAt(schema, (await this.#placementOf(schema)).database);
  }

  /** The database that holds the schema's live data, as a placement names it. */
  async addressAt(schema: string, location: string | null): Promise<DatabaseAddress> {
    const address = await this.wayTo(schema, location);
    if (location === null) return address;

    const adoption = await withConnection(address.directUrl, (db) => adoptionOf(db, schema)).catch(
      (cause: unknown) => {
        const wayOut = `If the data of ${schema} has been restored elsewhere, run "seamline adopt ${schema} --database URL".`;
        throw new OperatorError(`${messageOf(cause)}\n${wayOut}`, { cause });
      },
    );
    if (adoption && adoption !== (await this.#placementOf(schema)).adoption) {
      throw adoptedRefusal(schema, location);
    }
    return address;
  }

  /** The way to any database that a placement can name, such as the other end of a move. */
  async wayTo(schema: string, location: string | null): Promise<DatabaseAddress> {
    await this.requireOwnership();
    return forwardedAddress(await this.homeOf(schema), schema, location);
  }

  /** The database that the settings name for the schema. */
  async homeOf(schema: string): Promise<DatabaseAddress> {
    const configured = this.#configuredFor(schema);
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

  #configuredFor(schema: string): DatabaseAddress | undefined {
    return readDatabaseAddress(this.#environment, schema) ?? readDatabaseAddress(this.#environment);
  }

  async #refuseIfForeign(judged: readonly Ownership[]): Promise<void> {
    const foreign = judged.filter(isForeign);
    if (foreign.length > 0) throw copyRefusal(await this.homeOf(platformStorage.name), foreign);
    this.#isOwner = true;
  }

  async #placementOf(schema: string): Promise<Placement> {
    return placementOf(await this.#inStore(({ db }) => readTopologyIfAny(db)), schema);
  }

  async #inStore<Result>(work: (store: Store) => Promise<Result>): Promise<Result> {
    const address = await this.homeOf(platformStorage.name);
    const isHomeOf = (module: string): boolean =>
      locationOf((this.#configuredFor(module) ?? address).directUrl) ===
      locationOf(address.directUrl);
    return withConnection(address.directUrl, (db) => work({ db, address, isHomeOf }));
  }
}
