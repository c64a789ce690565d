import { afterAll, beforeAll } from '@jest/globals';
import { startServer } from '#app/server.ts';
import { pantryModules } from './pantry/module.ts';

/** Another server of `store`, with other settings. */
export function startReplica(store, env = {}, options = {}) {
  return startServer({
    environment: { ...store.environment, ...env },
    modules: pantryModules,
    ...options,
  });
}

export function useServer(store, env, options?) {
  const server = {};
  beforeAll(async () => void Object.assign(server, await startReplica(store, env, options)));
  afterAll(() => server.stop?.());
  return server;
}

/** Cuts every connection on which a process of `store` listens for notifications. */
export async function cutListeners({ database }) {
  const cut = await database.query(
    `select pg_terminate_backend(pid, 10000) from pg_stat_activity
     where datname = current_database() and query like 'listen %'`,
  );
  if (cut.length === 0) throw new Error('No process was listening.');
}
