import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { startServer } from '#app/server.ts';
import { createClient } from '#platform/kafka/client.ts';
import { readKafkaSettings } from '#platform/kafka/settings.ts';
import { usersOf } from '#tests/support/clients.ts';
import { createDatabase } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { startProcess } from '#tests/support/processes.ts';
import { testSettings } from '#tests/support/settings.ts';
import { availableStock, stockVariant } from '#tests/support/shop.ts';
import { startStore } from '#tests/support/store.ts';
import { place } from '#tests/support/topologies.ts';
import { startCollector } from '#tests/telemetry/collector.ts';
import { provideKafka } from './support/kafka.ts';
import { eachIsConfirmedOnce, mailOf, sell } from './support/sales.ts';

const INBOUND = 'shop.inventory.ChangeStockBatch';

let kafka, collector, store, client;

const settingsOf = (KAFKA_PREFIX) => ({ ...kafka.settings, KAFKA_PREFIX, KAFKA_PARTITIONS: '2' });

beforeAll(async () => {
  [kafka, collector] = [await provideKafka({ killable: true }), await startCollector()];
  store = await startStore({ env: { ...settingsOf('shop.'), ...collector.settings } });
  client = createClient(readKafkaSettings(kafka.settings), store.runtime.log);
  await eventually(async () => expect(await lagOf('inventory', INBOUND)).toBe(0));
});

afterAll(async () => {
  await store?.stop();
  await collector?.[Symbol.asyncDispose]();
  await kafka?.stop();
});

async function connected(party, work) {
  await party.connect();
  return work(party).finally(() => party.disconnect());
}

/** As an outside system would. An object goes as JSON. */
function send(topic, values, headers?) {
  const messages = values.map((value) => ({
    partition: 0,
    headers,
    value: value?.constructor === Object ? JSON.stringify(value) : value,
  }));
  return connected(client.producer(), (producer) => producer.send({ topic, messages }));
}

async function lagOf(module, topic, { url } = store) {
  const metrics = await (await fetch(`${url}/metrics`)).text();
  const series = `seamline_kafka_lag_messages{module="${module}",topic="${topic}"} `;
  const line = metrics.split('\n').find((each) => each.startsWith(series));
  return line && Number(line.slice(series.length));
}

/** Makes the inbox of notifications fail to store the events of orders. Returns the way back. */
async function jamInbox({ query }) {
  await query(`alter table notifications.inbox
    add constraint jam check (type not like 'orders.%' or status <> 'pending') not valid`);
  return () => query('alter table notifications.inbox drop constraint jam');
}

const unsentOf = ({ query }) =>
  query('select delivered_to from orders.outbox where sent_at is null');
const stockIs = (variant, units) =>
  eventually(async () => expect(await availableStock(store, variant)).toBe(units));
const change = ({ batch }, quantity, id = randomUUID()) => ({
  id,
  payload: { reference: batch, quantity },
});

describe('events', () => {
  it('reach their topic keyed by aggregate, and their listener in the same trace', async () => {
    const [order] = await sell(store, 1);
    await eachIsConfirmedOnce(store, [order]);

    const records = [];
    await connected(
      client.consumer({ groupId: 'outsider', maxWaitTimeInMs: 200 }),
      async (consumer) => {
        await consumer.subscribe({ topic: 'shop.orders.events', fromBeginning: true });
        await consumer.run({ eachMessage: async ({ message }) => void records.push(message) });
        await eventually(() => expect(records.length).toBeGreaterThan(1));
      },
    );

    expect(new Set(records.map(({ key }) => String(key)))).toEqual(new Set([order.id]));
    expect(JSON.parse(records[0].value)).toMatchObject({
      type: 'orders.OrderPlaced',
      version: 1,
      payload: { orderId: order.id },
    });

    const [, traceId, parentSpanId] = String(records[0].headers.traceparent).split('-');
    await eventually(() => {
      const spans = collector.spans.filter((span) => span.traceId === traceId);
      const ids = new Set(spans.map(({ spanId }) => spanId));
      const outermost = spans.filter((span) => !ids.has(span.parentSpanId));

      expect(outermost).toMatchObject([{ name: 'POST /graphql' }]);
      expect(spans).toContainEqual(
        expect.objectContaining({ parentSpanId, name: expect.stringMatching(/^listener notif/) }),
      );
    });
  });

  it('are committed only once in the inbox, by a consumer that has come back from its crash', async () => {
    const unjam = await jamInbox(store.database);
    const orders = await sell(store);

    await eventually(async () => {
      const waiting = (await unsentOf(store.database)).length;
      expect(waiting).toBeGreaterThanOrEqual(6);
      expect(await lagOf('notifications', 'shop.orders.events')).toBeGreaterThanOrEqual(6);
    });
    expect(await mailOf(store, orders)).toEqual([[], [], []]);

    await unjam();
    await eachIsConfirmedOnce(store, orders);
    await eventually(async () => expect(await unsentOf(store.database)).toEqual([]));
    expect(await lagOf('notifications', 'shop.orders.events')).toBe(0);
  });

  it('follow a module to its own process and back', async () => {
    const { environment, runtime } = store;
    const server = await startServer({
      environment,
      modules: runtime.modules,
      only: 'notifications',
    });

    try {
      await place(store, 'notifications', [server.url]);
      await eachIsConfirmedOnce(store, await sell(store));
      expect(await lagOf('notifications', 'shop.orders.events')).toBeUndefined();
      expect(await lagOf('notifications', 'shop.orders.events', server)).toBeDefined();
    } finally {
      await place(store, 'notifications', 'monolith');
      await server.stop();
    }
    await eachIsConfirmedOnce(store, await sell(store));
  });

  it('outlast switching Kafka on and off, and stay out of another store on the cluster', async () => {
    await using opened = new AsyncDisposableStack();
    const database = opened.adopt(await createDatabase(), (each) => each.drop());
    const withKafka = settingsOf('outlet.');
    const heard = () =>
      store.database.query('select count(*) from notifications.inbox where type like $1', [
        'orders.%',
      ]);
    const before = await heard();

    for (const [from, to] of [
      [{}, withKafka],
      [withKafka, {}],
    ]) {
      const first = await startStore({ database, env: from });
      const unjam = await jamInbox(database);
      const orders = await sell(first);
      if (from === withKafka) {
        await eventually(async () => {
          const rows = await unsentOf(database);
          expect(rows.length).toBeGreaterThanOrEqual(6);
          for (const row of rows) expect(row.delivered_to).toContain('the Kafka topic');
        });
      }
      expect(await mailOf(first, orders)).toEqual([[], [], []]);
      await first.stop();
      await unjam();

      const second = await startStore({ database, env: to });
      await eachIsConfirmedOnce(second, orders).finally(() => second.stop());
    }
    expect(await heard()).toEqual(before);
  });
});

describe('an outside system', () => {
  it('changes a batch once for each id, however often it is sent', async () => {
    const [lamp, desk] = [await stockVariant(store), await stockVariant(store)];
    const first = change(lamp, 40, 'wms-1');

    await send(INBOUND, [first, change(lamp, 25), first, change(desk, 1)]);

    await stockIs(desk, 1);
    await stockIs(lamp, 25);
    const sql = 'select status from inventory.inbox where key = $1';
    expect(await store.database.query(sql, [lamp.batch])).toHaveLength(2);
  });

  it('gets a dead letter for each bad message, and its next one is applied', async () => {
    const lamp = await stockVariant(store);
    const bad = [
      ['{"id":', 'expected JSON'],
      [null, 'expected JSON'],
      [Buffer.from([0xff, 0x00, 0xfe]), 'expected JSON'],
      [{ payload: { reference: lamp.batch, quantity: 1 } }, 'Invalid id'],
      [change(lamp, -1), 'Invalid payload.quantity'],
      [change({ batch: 'a\0b' }, 1), 'NUL'],
      [{ ...change(lamp, 1), version: 2 }, 'Invalid version'],
      [change({ batch: 'x'.repeat(70_000) }, 1), 'at most 65536 bytes'],
      [change({ batch: 'unknown' }, 1), 'No batch has this reference'],
    ];

    await send(INBOUND, [...bad.map(([value]) => value), change(lamp, 7)], { correlationId: '\0' });

    await stockIs(lamp, 7);
    await eventually(async () => {
      const letters = await store.runtime.registry.endpointOf('inventory').deadLetters(50);
      const errors = letters.sort((a, b) => a.id - b.id).map(({ error }) => error);
      expect(errors).toEqual(bad.map(([, error]) => expect.stringContaining(error)));
    });
  });
});

describe('a store whose Kafka', () => {
  it('is up leaves nothing open that would keep its process from ending', async () => {
    await using opened = new AsyncDisposableStack();
    const database = opened.adopt(await createDatabase(), (each) => each.drop());
    const settings = testSettings(database.url, settingsOf('apart.'));
    const running = opened.adopt(await startProcess(settings), (each) => each.stop());
    const users = await usersOf(running.url);
    await eachIsConfirmedOnce(users, await sell(users));

    expect(await running.stop()).toMatchObject({ code: 0, stderr: '' });
  });

  it('hangs goes on selling, and catches up', async () => {
    const thaw = await kafka.freeze();
    const orders = await sell(store).finally(thaw);

    await eachIsConfirmedOnce(store, orders);
  });

  it('is killed goes on selling, can start, and catches up', async () => {
    await kafka.kill();
    const orders = await sell(store);
    await using opened = new AsyncDisposableStack();
    const late = opened.adopt(await startStore({ env: settingsOf('late.') }), (each) =>
      each.stop(),
    );
    const lateOrders = await sell(late);
    expect(await mailOf(store, orders)).toEqual([[], [], []]);

    await kafka.restart();

    await eachIsConfirmedOnce(store, orders);
    await eachIsConfirmedOnce(late, lateOrders);
    await eventually(async () => expect(await unsentOf(store.database)).toEqual([]));
  });
});
