import { setTimeout as sleep } from 'node:timers/promises';
import type { Destination } from '#platform/messaging/relay.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';
import { type FanOut, topicOf } from './fan-out.ts';

const PAUSE_BETWEEN_MESSAGES_MS = 25;

/** Where a relay sends the events that subscriptions wait for. */
export function liveUpdateDestinations(
  modules: readonly ModuleDescription[],
  fanOut: FanOut,
): Destination[] {
  const watches = modules
    .flatMap(({ subscriptions = {} }) => Object.entries(subscriptions))
    .flatMap(([field, { events }]) => events.map(({ type }) => ({ field, type })));
  const watchesByType = Map.groupBy(watches, ({ type }) => type);
  const announcer = new Announcer(fanOut);

  const destination: Destination = {
    name: 'subscriptions',
    wants: ({ type }) => watchesByType.has(type),
    deliver(events) {
      for (const { type, key } of events) {
        for (const { field } of watchesByType.get(type) ?? []) {
          announcer.add(topicOf(field, key ?? ''));
        }
      }
      return Promise.resolve();
    },
  };
  return [destination];
}

/**
 * Announces a change at once on a quiet store, and in a few dozen messages a second on a busy one.
 * The relay is on the path of every checkout, so it does not wait for this. A message that is lost
 * only delays an update, because each subscription also reads again now and then.
 */
class Announcer {
  readonly #fanOut: FanOut;
  readonly #topics = new Set<string>();
  #isSending = false;

  constructor(fanOut: FanOut) {
    this.#fanOut = fanOut;
  }

  add(topic: string): void {
    this.#topics.add(topic);
    if (this.#isSending) return;

    this.#isSending = true;
    queueMicrotask(() => void this.#sendAll());
  }

  async #sendAll(): Promise<void> {
    while (this.#topics.size > 0) {
      const topics = [...this.#topics];
      this.#topics.clear();

      await Promise.allSettled([this.#fanOut.publish(topics)]);
      await sleep(PAUSE_BETWEEN_MESSAGES_MS);
    }
    this.#isSending = false;
  }
}
