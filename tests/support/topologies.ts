import { commerceModules } from '#app/modules.ts';

export { place } from '../../sdk/testing/store.ts';
// A topology is a store with `extracted` modules. `store.servers` has each one's server by its name.
export { startStore as startTopology, useStore as useTopology } from './store.ts';

export const MODULE_NAMES = commerceModules.map((module) => module.name);
