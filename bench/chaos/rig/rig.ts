import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { withConnection } from '#platform/database/direct-connection.ts';
import type { Queries } from '#platform/kernel/sql.ts';
import { Databases } from '#platform/runtime/databases.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { Launcher } from './launcher.ts';
import { Postgres } from './postgres.ts';
import { type Service, type ServiceName, startService } from './services.ts';
import { StoreProcess } from './store-process.ts';
import { Wire } from './wire.ts';

export const STAFF = { email: 'staff@example.com', password: randomBytes(12).toString('hex') };

const SETTINGS = {
  PORT: '0',
  SEAMLINE_ADMIN_EMAIL: STAFF.email,
  SEAMLINE_ADMIN_PASSWORD: STAFF.password,
  SEAMLINE_ACCESS_TOKEN_SECONDS: '86400',
  SEAMLINE_LOG_LEVEL: 'warn',
  // The limits stay on, so that they use Redis. All buyers share one address.
  SEAMLINE_RATE_LIMIT_ADDRESS: '1000000',
  SEAMLINE_RATE_LIMIT_ACCOUNT: '1000000',
  SEAMLINE_RATE_LIMIT_SIGN_IN: '1000000',
  SEAMLINE_RATE_LIMIT_CHECKOUTS: '1000000',
  SEAMLINE_RATE_LIMIT_CARTS: '1000000',
  SEAMLINE_RATE_LIMIT_DECLINES: '1000000',
  SEAMLINE_RATE_LIMIT_UNPAID_UNITS: '1000000',
  SEAMLINE_RATE_LIMIT_ORDER_MAIL: '1000000',
  SEAMLINE_PAYMENT_DEADLINE_SECONDS: '5',
  SEAMLINE_REMOTE_TIMEOUT_MS: '5000',
};

export interface RigOptions {
  readonly folder: string;
  readonly services: readonly ServiceName[];
  /** Takes all that is started, in order to end it. */
  readonly opened: AsyncDisposableStack;
  readonly signal: AbortSignal;
  readonly onCrash: (error: Error) => void;
}

/** A store and all that it stands on. Every process here is one that the run started. */
export interface Rig {
  readonly postgres: Postgres;
  readonly services: ReadonlyMap<ServiceName, Service>;
  readonly launcher: Launcher;
  readonly server: StoreProcess;
  /** The modules that have a process of their own now. */
  readonly extracted: Map<string, StoreProcess>;
  startModule(module: string): Promise<StoreProcess>;
  /** Works as the owner, on the database that has the module's schema now. */
  inDatabaseOf<Result>(module: string, work: (db: Queries) => Promise<Result>): Promise<Result>;
}

export async function openRig(options: RigOptions): Promise<Rig> {
  const { folder, opened, signal, onCrash } = options;

  const postgres = opened.use(
    new Postgres(join(folder, 'postgres'), opened.use(await Wire.open())),
  );
  const settings = { ...SETTINGS, DATABASE_URL: await postgres.create() };

  const services = new Map<ServiceName, Service>();
  for (const name of options.services) {
    signal.throwIfAborted();
    const service = opened.adopt(await startService(name), (each) => each.stop());
    services.set(name, service);
    Object.assign(settings, service.settings);
  }

  const launcher = opened.use(new Launcher(settings, join(folder, 'store.log')));
  const databases = opened.use(new Databases(settings, createLogger(settings)));

  async function start(...args: string[]): Promise<StoreProcess> {
    signal.throwIfAborted();
    const started = new StoreProcess(launcher, opened.use(await Wire.open()), args, onCrash);
    await started.restart();
    return started;
  }

  return {
    postgres,
    services,
    launcher,
    server: await start(),
    extracted: new Map(),
    startModule: (module) => start('--module', module),
    inDatabaseOf: async (module, work) =>
      withConnection((await databases.addressOf(module)).directUrl, work),
  };
}
