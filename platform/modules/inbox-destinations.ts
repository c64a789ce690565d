import { handlerFor } from '../messaging/listeners.ts';
import type { Destination } from '../messaging/relay.ts';
import type { ModuleDescription } from './description.ts';
import type { Directory } from './directory.ts';

/** Delivers events straight to the inbox of each module that listens for them, wherever it runs. */
export function inboxDestinations(
  modules: readonly ModuleDescription[],
  directory: Directory,
): Destination[] {
  return modules.map(({ name, listeners }) => ({
    name,
    wants: (event) => listeners.some((listener) => handlerFor(listener, event)),
    deliver: (events) => directory.endpointOf(name).deliver(events),
  }));
}
