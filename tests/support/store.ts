import { afterAll, beforeAll } from '@jest/globals';
import { commerceModules as allModules } from '#app/modules.ts';
import { startServer } from '#app/server.ts';
import { usersOf } from './clients.ts';
import { createDatabase } from './database.ts';
import { testSettings } from './settings.ts';

/** A whole store in this process, on a new database unless it is given one. */
export async function startStore({
  env = {},
  modules = allModules,
  database: given,
  ...options
} = {}) {
  const database = given ?? (await createDatabase());
  const environment = testSettings(database.url, env);
  const server = await startServer({ environment, modules, ...options });

  return {
    ...server,
    ...(await usersOf(server.url)),
    database,
    environment,
    async stop() {
      await server.stop();
      if (!given) await database.drop();
    },
  };
}

/** One store for the tests of a file or `describe`. The object is filled in before they run. */
export function useStore(options = {}) {
  const store = {};
  beforeAll(async () => void Object.assign(store, await startStore(options)));
  afterAll(() => store.stop?.());
  return store;
}
