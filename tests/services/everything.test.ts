import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { behaviourSuite } from '#tests/behaviour/suite.ts';
import { eventually } from '#tests/support/eventually.ts';
import { readOrder } from '#tests/support/shop.ts';
import { MODULE_NAMES, startTopology } from '#tests/support/topologies.ts';
import { provideKafka } from './support/kafka.ts';
import { provideRedis } from './support/redis.ts';
import { eachIsConfirmedOnce, sell } from './support/sales.ts';
import { provideTemporal } from './support/temporal.ts';

const opened = new AsyncDisposableStack();
const store = {};

beforeAll(async () => {
  // The servers may be shared with other runs.
  const name = randomUUID();
  const env = {};
  for (const provide of [provideKafka, provideTemporal, provideRedis]) {
    Object.assign(env, opened.adopt(await provide(), (server) => server.stop()).settings);
  }
  Object.assign(env, {
    KAFKA_PREFIX: `${name}.`,
    REDIS_PREFIX: `${name}:`,
    TEMPORAL_TASK_QUEUE: name,
  });

  Object.assign(store, await startTopology({ extracted: MODULE_NAMES, env }));
  opened.defer(() => store.stop());
}, 300_000);

afterAll(() => opened.disposeAsync());

it('takes an order through extracted modules, Temporal and Kafka, with Redis at hand', async () => {
  const [order] = await sell(store, 1);
  await eachIsConfirmedOnce(store, [order]);

  expect(store.runtime.hosts()).toEqual([]);
  expect(await readOrder(store.staff, order, 'saga { runner }')).toEqual({
    saga: { runner: 'temporal' },
  });
  expect(store.servers.catalog.runtime.redis.isUp).toBe(true);

  const routes = await store.database.query(
    'select distinct unnest(delivered_to) as name from orders.outbox',
  );
  expect(routes.map(({ name }) => name).sort()).toEqual([
    'orders',
    'subscriptions',
    'the Kafka topic',
  ]);
});

behaviourSuite(store);

it('has delivered every event in the end, and made no dead letter', async () => {
  for (const module of MODULE_NAMES) {
    const unsent = `select type from ${module}.outbox where sent_at is null`;
    await eventually(async () => expect(await store.database.query(unsent)).toEqual([]));
    expect(await store.runtime.registry.endpointOf(module).deadLetters(10)).toEqual([]);
  }
});
