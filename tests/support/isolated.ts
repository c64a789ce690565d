import { startModule } from '../../sdk/testing/module.ts';
import { useStarted } from './hooks.ts';

/** One module alone. Its `contract()` needs no argument. */
export async function startIsolated(module, options = {}) {
  const alone = await startModule(module, options);
  return { ...alone, contract: (contract = module.provides) => alone.contract(contract) };
}

/** Like `useStore`, for one module alone. */
export function useIsolated(module, options = {}) {
  return useStarted(() => startIsolated(module, options));
}
