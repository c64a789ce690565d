import { handlerFor } from '../messaging/listeners.ts';
import type { Destination } from '../messaging/relay.ts';
import type { ModuleDescription } from '../modules/description.ts';
import type { ModuleRegistry } from './registry.ts';

/** Delivers events straight to the inbox of each module that listens for them, wherever it runs. */
export function inboxDestinations(
  modules: readonly ModuleDescription[],
  registry: ModuleRegistry,
): Destination[] {
  return modules.map(({ name, listeners }) => ({
    name,
    wants: (event) => listeners.some((listener) => handlerFor(listener, event)),
    deliver: (events) => registry.endpointOf(name).deliver(events),
  }));
}
