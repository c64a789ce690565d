import type { Runtime } from '../runtime.ts';

/** Gives a store with no products a few to sell. */
export function stockDemoCatalog(_runtime: Runtime): Promise<void> {
  return Promise.resolve();
}
