import { afterAll, beforeAll } from '@jest/globals';
import { commerceModules as allModules } from '#app/modules.ts';
import { startServer } from '#app/server.ts';
import { readTopology, recordPlacement } from '#platform/topology/record.ts';
import { placementOf } from '#platform/topology/topology.ts';
import { eventually } from './eventually.ts';
import { startStore } from './store.ts';

export const MODULE_NAMES = allModules.map((module) => module.name);

/**
 * A store whose `extracted` modules each have a server of their own, reached over HTTP. All are in
 * this process. `env` goes to every server, and `store.servers` has each module's by its name.
 */
export async function startTopology({ extracted = [], ...options } = {}) {
  const { modules = allModules, telemetry, log } = options;
  const store = await startStore(options);
  const servers = {};

  async function stop() {
    await Promise.all(Object.values(servers).map((server) => server.stop()));
    await store.stop();
  }

  try {
    for (const only of extracted) {
      const { environment } = store;
      servers[only] = await startServer({ environment, modules, only, telemetry, log });
    }
    for (const name of extracted) await place(store, name, [servers[name].url]);
  } catch (error) {
    await stop();
    throw error;
  }
  return { ...store, servers, stop };
}

/** Like `useStore`, for a topology. */
export function useTopology(options = {}) {
  const store = {};
  beforeAll(async () => void Object.assign(store, await startTopology(options)));
  afterAll(() => store.stop?.());
  return store;
}

/**
 * Switches a module to `runner` (a list of URLs, `monolith` or `supervised`) with none of the checks
 * of `seamline extract`, and waits until every process has followed.
 */
export async function place({ runtime: { pool, topology } }, module, runner) {
  const known = await readTopology(pool.db);
  const placement = { ...placementOf(known, module), runner };
  const { revision } = await recordPlacement(pool.db, known, module, placement);

  await eventually(async () => {
    await topology.refresh();
    const behind = topology.processes.filter((each) => each.responsive && each.revision < revision);
    if (behind.length > 0) throw new Error(`Not followed by ${JSON.stringify(behind)}`);
  });
}
