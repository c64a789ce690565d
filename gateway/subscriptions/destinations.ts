import type { Notifications } from '#platform/database/notifications.ts';
import type { Destination } from '#platform/messaging/relay.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';

/** Where a relay sends the events that subscriptions wait for. */
export function liveUpdateDestinations(
  _modules: readonly ModuleDescription[],
  _notifications: Notifications,
): Destination[] {
  return [];
}
