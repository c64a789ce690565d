import type { Notifications } from '#platform/database/notifications.ts';

const CHANNEL = 'seamline_live_updates';
const MAX_PAYLOAD_BYTES = 7500;

export interface ChangeListener {
  onChange(topics: readonly string[]): void;
  /** Changes may have gone unheard. */
  onGap(): void;
}

/** Tells every process of a store which topics have changed. It carries no data, and may lose a message. */
export interface FanOut {
  publish(topics: readonly string[]): Promise<void>;
  listen(listener: ChangeListener): Promise<void>;
}

/** Over PostgreSQL, which every store has. */
export function fanOutOver(notifications: Notifications): FanOut {
  return {
    publish: (topics) => notifications.send(CHANNEL, ...packTopics(topics)),
    listen: (listener) =>
      notifications.listen(CHANNEL, {
        onMessage: (payload) => listener.onChange(payload.split(' ')),
        onReconnect: () => listener.onGap(),
      }),
  };
}

/** Short, and in ASCII without spaces. Keys that share a topic only cost each other a read. */
export function topicOf(field: string, key: string): string {
  return `${field}:${key
    .slice(0, 100)
    .toLowerCase()
    .replace(/[^\x21-\x7e]/g, '?')}`;
}

/** As few payloads as will hold them. */
export function packTopics(topics: readonly string[]): string[] {
  const payloads: string[] = [];
  let payload = '';

  for (const topic of topics) {
    if (payload.length + topic.length >= MAX_PAYLOAD_BYTES) {
      payloads.push(payload);
      payload = '';
    }
    payload += payload === '' ? topic : ` ${topic}`;
  }
  return payload === '' ? payloads : [...payloads, payload];
}
