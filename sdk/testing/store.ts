import { commerceModules } from '#app/modules.ts';
import { loadProject } from '#app/project.ts';
import { type RunningServer, type ServerOptions, startServer } from '#app/server.ts';
import { moduleNamed } from '#platform/modules/description.ts';
import type { Config } from '#platform/project/config.ts';
import { projectOf } from '#platform/project/project.ts';
import { storagesOf } from '#platform/runtime/databases.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { readTopology, recordPlacement } from '#platform/topology/record.ts';
import { placementOf, type Runner } from '#platform/topology/topology.ts';
import { createDatabase, type TestDatabase } from './database.ts';
import { eventually } from './eventually.ts';
import { testSettings } from './settings.ts';
import { guestsOf, type Users, usersOf } from './users.ts';

export interface StoreOptions {
  /** Without it, the store is that of `seamline.config.ts` in the working folder. */
  config?: Config;
  /** Its settings. It reads none from the process's environment. */
  env?: Environment;
  /** The modules to run on servers of their own, which the store reaches over HTTP. */
  extracted?: readonly string[];
}

export interface TestStore extends Users, AsyncDisposable {
  readonly database: TestDatabase;
  /** Stops the store and drops its database. */
  stop(): Promise<void>;
}

/** A whole store in this process, on a new database and a free port. */
export async function startStore(options: StoreOptions = {}): Promise<TestStore> {
  const { config, env, extracted } = options;
  const { modules, apollo } = config
    ? projectOf(config, { root: process.cwd(), builtIn: commerceModules })
    : await loadProject();

  const store = await startServers({ modules, apollo, env, extracted });
  const { url, guest, staff, signUp, database, stop } = store;
  return { url, guest, staff, signUp, database, stop, [Symbol.asyncDispose]: stop };
}

interface ServersOptions extends Omit<ServerOptions, 'environment'>, Omit<StoreOptions, 'config'> {
  /** One to use and leave, in place of a new one. */
  database?: TestDatabase;
}

interface Servers extends RunningServer, Users {
  readonly database: TestDatabase;
  readonly environment: Environment;
  /** Those of the extracted modules, by name. */
  readonly servers: Record<string, RunningServer>;
  readonly stop: () => Promise<void>;
}

/** The store with its insides in view, for Seamline's own tests. */
export async function startServers(options: ServersOptions): Promise<Servers> {
  const { env, extracted = [], database: given, ...serverOptions } = options;
  const { modules, telemetry, log } = options;
  for (const name of extracted) moduleNamed(modules, name);

  await using opened = new AsyncDisposableStack();
  const database =
    given ?? opened.adopt(await createDatabase(storagesOf(modules)), (made) => made.drop());
  const environment = testSettings(database.url, env);

  const main = await startServer({ ...serverOptions, environment });
  opened.defer(() => main.stop());
  const users = modules.some(({ name }) => name === 'identity')
    ? await usersOf(main.url, {
        email: environment.SEAMLINE_ADMIN_EMAIL,
        password: environment.SEAMLINE_ADMIN_PASSWORD,
      })
    : guestsOf(main.url);

  const servers: Record<string, RunningServer> = {};
  opened.defer(
    async () => void (await Promise.all(Object.values(servers).map((each) => each.stop()))),
  );
  for (const only of extracted) {
    servers[only] ??= await startServer({ environment, modules, only, telemetry, log });
  }
  for (const [name, { url }] of Object.entries(servers)) await place(main, name, [url]);

  const running = opened.move();
  return { ...main, ...users, database, environment, servers, stop: () => running.disposeAsync() };
}

/**
 * Switches a module to `runner` with none of the checks of `seamline extract`, and waits until every
 * process has followed.
 */
export async function place(
  { runtime: { pool, topology } }: RunningServer,
  module: string,
  runner: Runner,
): Promise<void> {
  const known = await readTopology(pool.db);
  const placement = { ...placementOf(known, module), runner };
  const { revision } = await recordPlacement(pool.db, known, module, placement);

  await eventually(async () => {
    await topology.refresh();
    const behind = topology.processes.filter((each) => each.responsive && each.revision < revision);
    if (behind.length > 0) throw new Error(`Not followed by ${JSON.stringify(behind)}`);
  });
}
