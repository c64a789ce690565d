import type { Notifications } from '#platform/database/notifications.ts';
import type { Redis } from '#platform/redis/redis.ts';
import { type AutomaticQueries, rememberInMemory } from './persisted/automatic-queries.ts';
import { type FanOut, fanOutOver } from './subscriptions/fan-out.ts';

// What replicas share through Redis. Each part stands on the one that a store without Redis has, and
// falls back to it while Redis is down.

const QUERY_LIFE_MS = 24 * 60 * 60_000;
const MAX_SHARED_QUERY_LENGTH = 32 * 1024;
const CHANNEL = 'live-updates';

export function sharedQueries(redis: Redis | undefined): AutomaticQueries {
  const own = rememberInMemory();
  if (!redis) return own;

  return {
    async find(hash) {
      const known = await own.find(hash);
      if (known !== undefined) return known;

      const text = await redis.get(`query:${hash}`);
      if (text !== undefined) own.remember(hash, text);
      return text;
    },
    remember(hash, text) {
      own.remember(hash, text);
      if (text.length <= MAX_SHARED_QUERY_LENGTH) redis.set(`query:${hash}`, text, QUERY_LIFE_MS);
    },
  };
}

export function sharedFanOut(redis: Redis | undefined, notifications: Notifications): FanOut {
  const overPostgres = fanOutOver(notifications);
  if (!redis) return overPostgres;

  return {
    async publish(topics) {
      const hearers = await redis.publish(CHANNEL, topics.join(' '));
      if (!hearers) await overPostgres.publish(topics);
    },
    listen(listener) {
      redis.subscribe(CHANNEL, {
        onMessage: (message) => listener.onChange(message.split(' ')),
        onSubscribed: () => listener.onGap(),
      });
      return overPostgres.listen(listener);
    },
  };
}
