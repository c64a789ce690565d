import { resolve } from 'node:path';
import { z } from 'zod';
import { OperatorError } from '../kernel/errors.ts';
import {
  type Environment,
  flag,
  moduleSettingName,
  readSettings,
  wholeNumber,
} from '../settings/read-settings.ts';

export const postgresUrl = z
  .url({
    protocol: /^postgres(ql)?$/,
    error: 'expected postgres://user:password@host:port/database',
    abort: true,
  })
  .refine((url) => new URL(url).pathname.length > 1, 'expected the URL to end in a database name');

const schema = z.object({
  /** Where embedded PostgreSQL keeps its files. */
  SEAMLINE_DATA_DIR: z.string().default('.seamline'),
  /** The most connections that one process opens. */
  SEAMLINE_DATABASE_CONNECTIONS: wholeNumber(4, 10_000).default(48),
  /** Whether statements are named. Unless set, off behind a pooler. */
  SEAMLINE_PREPARED_STATEMENTS: flag.optional(),
});

/** Connections kept out of the shares: LISTEN, a migration and its lock, and later an idle module's. */
const DIRECT_CONNECTIONS = 3;
const SMALLEST_POOL = 2;

export interface DatabaseAddress {
  /** Where statements go. It may be a pooler in transaction mode. */
  readonly url: string;
  /** The same database with no pooler in between, for migrations and LISTEN. */
  readonly directUrl: string;
}

export interface DatabaseSettings {
  readonly dataDirectory: string;
  /** The most connections that this process opens, all pools together. */
  readonly connectionBudget: number;
  readonly preparedStatements: boolean | undefined;
}

export function readDatabaseSettings(environment: Environment): DatabaseSettings {
  const settings = readSettings(schema, environment);
  return {
    dataDirectory: resolve(settings.SEAMLINE_DATA_DIR),
    connectionBudget: settings.SEAMLINE_DATABASE_CONNECTIONS,
    preparedStatements: settings.SEAMLINE_PREPARED_STATEMENTS,
  };
}

/**
 * Reads the store's address, or with a module's name that module's own.
 * @setting DATABASE_URL `postgres://user:password@host:port/database`, as an owner with `CREATEROLE`. Without it, PostgreSQL is embedded.
 * @setting DATABASE_DIRECT_URL The store's database, with no pooler in between.
 * @setting <MODULE>_DATABASE_URL One module's database. `PLATFORM` stands for the platform's schema.
 * @setting <MODULE>_DATABASE_DIRECT_URL One module's database, with no pooler in between.
 */
export function readDatabaseAddress(
  environment: Environment,
  module?: string,
): DatabaseAddress | undefined {
  function read(setting: string): string | undefined {
    const name = module === undefined ? setting : moduleSettingName(module, setting);
    return readSettings(z.object({ [name]: postgresUrl.optional() }), environment)[name];
  }

  const url = read('DATABASE_URL');
  return url === undefined ? undefined : { url, directUrl: read('DATABASE_DIRECT_URL') ?? url };
}

/** Each pool's equal share of the budget. */
export function poolSize(connectionBudget: number, pools: number): number {
  const size = Math.floor((connectionBudget - DIRECT_CONNECTIONS) / pools);
  if (size >= SMALLEST_POOL) return size;

  const least = connectionsFor(pools, SMALLEST_POOL);
  throw new OperatorError(
    `Bad setting SEAMLINE_DATABASE_CONNECTIONS: ${pools} pools need at least ${least}`,
  );
}

/** The budget that gives each pool `size` connections. */
export function connectionsFor(pools: number, size: number): number {
  return pools * size + DIRECT_CONNECTIONS;
}

export function databaseNameOf(url: string): string {
  return decodeURIComponent(new URL(url).pathname.slice(1));
}

export function withCredentials(url: string, user: string, password: string): string {
  const changed = new URL(url);
  changed.username = encodeURIComponent(user);
  changed.password = encodeURIComponent(password);
  return changed.href;
}
