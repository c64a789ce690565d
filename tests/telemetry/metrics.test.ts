import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import fastify from 'fastify';
import { quantileMs, trafficOf } from '#ops/console/traffic.ts';
import { serveMetrics } from '#ops/telemetry/metrics-route.ts';
import { MAX_OPERATIONS, Metrics } from '#platform/telemetry/metrics/metrics.ts';
import { NO_TELEMETRY } from '#platform/telemetry/telemetry.ts';
import { eventually } from '#tests/support/eventually.ts';
import { orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';

/** The value of each series, by its name and labels as they are written. */
function valuesIn(text) {
  const samples = [...text.matchAll(/^seamline_(.+) (\S+)$/gm)];
  return Object.fromEntries(samples.map(([, series, value]) => [series, Number(value)]));
}

describe('a running store', () => {
  const store = useStore({ env: { SEAMLINE_LOG_LEVEL: 'silent' } });
  const scrape = async () => valuesIn(await (await fetch(`${store.url}/metrics`)).text());

  test('counts and times an order at each boundary, and on each link', async () => {
    const order = await placeOrder(store.guest, [[await stockVariant(store), 1]]);
    await orderReaches(store.guest, order, 'PAID');

    const placed = 'module="orders",kind="resolver",operation="Mutation.placeOrder"';
    const charged = 'module="payments",kind="call",operation="charge",caller="orders"';
    const values = await scrape();
    expect(values).toMatchObject({
      [`operations_total{${placed},outcome="ok"}`]: 1,
      [`operations_total{${placed},outcome="error"}`]: 0,
      [`operation_duration_seconds_bucket{le="+Inf",${placed}}`]: 1,
      [`operation_duration_seconds_count{${charged}}`]: 1,
      'stuck_sagas{module="orders"}': 0,
      'pool_waiting{module="orders"}': 0,
      unread_gauges: 0,
    });
    expect(values[`operation_duration_seconds_sum{${placed}}`]).toBeGreaterThan(0);

    await eventually(async () => {
      const { modules, links } = trafficOf(await store.runtime.metrics.series());
      expect(modules.find(({ module }) => module === 'orders').p95Ms).toBeGreaterThan(0);
      expect(links).toEqual(
        expect.arrayContaining([
          expect.objectContaining({ from: 'orders', to: 'payments', kind: 'call', errors: 0 }),
          expect.objectContaining({ from: 'payments', to: 'orders', kind: 'event', count: 1 }),
        ]),
      );
    });
  });

  test('tells a refusal from an error', async () => {
    await store.guest.send('{ stuckOrderCount }');
    const customer = await store.signUp();
    await store.database.query('alter table identity.accounts rename to hidden');
    await customer.send('{ me { id } }');
    await store.database.query('alter table identity.hidden rename to accounts');

    expect(await scrape()).toMatchObject({
      'operations_total{module="orders",kind="resolver",operation="Query.stuckOrderCount",outcome="refused"}': 1,
      'operations_total{module="identity",kind="resolver",operation="Query.me",outcome="error"}': 1,
    });
  });

  test('shows lag and dead letters, and does not take a delayed job for lag', async () => {
    await store.database.query(`
      insert into pricing.inbox (message_id, listener, type, version, key, payload, headers, status, created_at, run_at, finished_at)
      select gen_random_uuid(), 'retired', 'pricing.Test', 1, key, '{}', '{}', status, now() - age, now() + interval '1 hour', now()
      from (values ('a', 'pending', interval '100 seconds'), (null, 'pending', '1 day'), ('b', 'dead', '1 day')) as planted (key, status, age);

      insert into pricing.outbox (message_id, type, version, key, payload, headers, created_at, delivered_to)
      select gen_random_uuid(), 'pricing.Test', 1, 'a', '{}', '{}', now() - interval '200 seconds', '{}';
      create rule never_sent as on update to pricing.outbox do instead nothing;
    `);

    const values = await scrape();
    expect(values).toMatchObject({
      'dead_letters{module="pricing"}': 1,
      'inbox_waiting{module="pricing"}': 1,
      'outbox_waiting{module="pricing"}': 1,
      'dead_letters{module="catalog"}': 0,
    });
    expect(Math.floor(values['inbox_lag_seconds{module="pricing"}'] / 100)).toBe(1);
    expect(Math.floor(values['outbox_lag_seconds{module="pricing"}'] / 100)).toBe(2);
  });

  test('takes no label from a path, an operation name or an alias', async () => {
    const madeUp = `x${randomUUID().slice(0, 8)}`;
    await fetch(`${store.url}/${madeUp}`);
    await fetch(`${store.url}/graphql?${madeUp}`);
    await store.guest.query(`query ${madeUp} { ${madeUp}: me { id } }`);

    expect(Object.keys(await scrape()).join()).not.toContain(madeUp);
  });
});

describe('the route', () => {
  const TOKEN = 'a token for the scraper';

  function get({ production = false, token, authorization, metrics = new Metrics(), log }) {
    const server = fastify();
    const environment = { SEAMLINE_METRICS_TOKEN: token };
    serveMetrics(server, metrics, { environment, store: { production }, log });
    return server.inject({ url: '/metrics', headers: authorization ? { authorization } : {} });
  }

  test.each([
    [200, {}],
    [404, { production: true }],
    [401, { token: TOKEN }],
    [401, { production: true, token: TOKEN, authorization: 'Bearer another' }],
    [200, { production: true, token: TOKEN, authorization: `Bearer ${TOKEN}` }],
  ])('answers %i for %j', async (status, given) => {
    expect((await get(given)).statusCode).toBe(status);
  });

  test('serves the gauges that it can read when another fails', async () => {
    const metrics = new Metrics();
    metrics.addGauges(() => [
      { name: 'lag', help: 'Lag.', read: () => [{ labels: { topic: 'a"\n' }, value: 7 }] },
      { name: 'lag', help: 'Lag.', read: () => Promise.reject(new Error('down')) },
    ]);

    const { body } = await get({ metrics });

    expect(valuesIn(body)).toEqual({ 'lag{topic="a\\"\\n"}': 7, unread_gauges: 1 });
    expect(body.match(/# TYPE seamline_lag /g)).toHaveLength(1);
  });

  test.each([
    ['operations_total', 'another metric has its name'],
    ['operation_duration_seconds_count', 'another metric has its name'],
    ['unread_gauges', 'another metric has its name'],
    ['dead_letters', 'another metric has its name'],
    ['memory_bytes', 'another metric has its name'],
    ['open reviews', 'expected letters, digits and underscores'],
  ])('leaves out a gauge named %s, says why, and serves the rest', async (name, reason) => {
    const gauge = (name, labels, value) => ({ name, help: '', read: () => [{ labels, value }] });
    const metrics = new Metrics();
    metrics.addGauges(() => [
      gauge('memory_bytes', {}, 1),
      gauge('dead_letters', { module: 'reviews' }, 2),
      gauge(name, { module: 'reviews' }, 3),
      gauge('dead_letters', { module: 'orders' }, '4'),
    ]);
    const warnings = [];

    const { body } = await get({ metrics, log: { warn: (line) => warnings.push(line) } });

    expect(valuesIn(body)).toEqual({
      memory_bytes: 1,
      'dead_letters{module="reviews"}': 2,
      'dead_letters{module="orders"}': 4,
      unread_gauges: 1,
    });
    expect(warnings).toEqual([`The gauge "${name}" of reviews is left out: ${reason}. Rename it.`]);
  });

  test('keeps its content type and buckets, and the counts of two runtimes apart', async () => {
    const [busy, idle] = [new Metrics(), new Metrics()];
    const boundary = { module: 'orders', kind: 'sql', operation: 'select' };
    await busy.measuring(NO_TELEMETRY).observe(boundary, async () => 0);

    await get({ metrics: busy });
    const { body, headers } = await get({ metrics: busy });

    expect(headers['content-type']).toBe('text/plain; version=0.0.4; charset=utf-8');
    expect(body.match(/(?<=le=")[^"]+(?=",module)/g).join(' ')).toBe(
      '0.0005 0.001 0.0025 0.005 0.01 0.025 0.05 0.1 0.25 0.5 1 2.5 10 +Inf',
    );
    expect(body).toContain('{module="orders",kind="sql",operation="select",outcome="ok"} 1\n');
    expect(valuesIn((await get({ metrics: idle })).body)).toEqual({ unread_gauges: 0 });
  });
});

test('a module has a bounded number of series, whatever its operations are called', async () => {
  const metrics = new Metrics();
  const { observe } = metrics.measuring(NO_TELEMETRY);

  for (let each = 0; each < MAX_OPERATIONS + 50; each++) {
    await observe({ module: 'orders', kind: 'contract', operation: `no${each}` }, async () => 0);
  }

  const series = await metrics.series();
  expect(series).toHaveLength(MAX_OPERATIONS + 1);

  const { operation, tally } = series.at(-1);
  expect([operation, tally.outcomes.ok]).toEqual(['other', 50]);
  expect(tally.buckets.reduce((sum, count) => sum + count)).toBe(50);
});

test('a quantile is estimated inside the bucket that holds it', () => {
  expect(quantileMs({ outcomes: { ok: 0, refused: 0, error: 0 }, buckets: [] }, 0.95)).toBe(0);

  const tally = {
    outcomes: { ok: 5, refused: 0, error: 0 },
    buckets: [0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 1],
  };
  expect([0.4, 0.6, 1].map((quantile) => quantileMs(tally, quantile))).toEqual([1, 37.5, 10_000]);
});
