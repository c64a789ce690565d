import { commerceModules } from '#app/modules.ts';
import { startServers } from '../../sdk/testing/store.ts';
import { useStarted } from './hooks.ts';

/** A whole store in this process, with its `runtime` in view. It takes any option of a server. */
export function startStore({ modules = commerceModules, ...options } = {}) {
  return startServers({ modules, ...options });
}

/** One store for the tests of a file or `describe`. */
export function useStore(options = {}) {
  return useStarted(() => startStore(options));
}
