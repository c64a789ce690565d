import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { parse } from 'yaml';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import { eventually } from '#tests/support/eventually.ts';
import { startTopology } from '#tests/support/topologies.ts';
import { provideKafka } from './support/kafka.ts';
import { startNative } from './support/native.ts';
import { LOOPBACK } from './support/ports.ts';
import { sell } from './support/sales.ts';

const TOKEN = 'a-token-for-prometheus';
const CONFIGURATION = join(PACKAGE_ROOT, 'deploy/prometheus');

const read = (path) => readFileSync(join(PACKAGE_ROOT, 'deploy', path), 'utf8');
const dashboard = JSON.parse(read('grafana/dashboards/seamline.json'));
const queries = dashboard.panels.flatMap(({ title, targets = [] }) =>
  targets.map(({ expr, legendFormat }) => ({ title, expr, legendFormat })),
);
const alerts = parse(read('prometheus/alerts.yml')).groups.flatMap(({ rules }) => rules);

describe('promtool', () => {
  it('passes the tests of the alerts, which make each of them fire', async () => {
    const args = ['test', 'rules', join(CONFIGURATION, 'alerts.test.yml')];
    expect((await promisify(execFile)('promtool', args)).stdout).toContain('SUCCESS');

    const fired = parse(read('prometheus/alerts.test.yml'))
      .tests.flatMap((test) => test.alert_rule_test)
      .flatMap((check) => (check.exp_alerts ? [check.alertname] : []));
    expect(fired.sort()).toEqual(alerts.map(({ alert }) => alert).sort());
  });
});

describe('Prometheus, scraping a store on Kafka with orders extracted', () => {
  let kafka, store, prometheus;

  beforeAll(async () => {
    kafka = await provideKafka();
    store = await startTopology({
      env: { ...kafka.settings, KAFKA_PREFIX: 'watched.', SEAMLINE_METRICS_TOKEN: TOKEN },
      extracted: ['orders'],
    });
    await sell(store, 1);
    prometheus = await startPrometheus([store.url, store.servers.orders.url]);

    // A rate needs a scrape before the work that it measures.
    await eventually(async () => expect(await valuesOf('up')).toEqual([1, 1]));
    await sell(store, 2);
  }, 400_000);

  afterAll(async () => {
    await prometheus?.stop();
    await store?.stop();
    await kafka?.stop();
  });

  async function ask(path, parameters = {}) {
    const url = `${prometheus.settings.url}/api/v1/${path}?${new URLSearchParams(parameters)}`;
    const { data, error } = await (await fetch(url)).json();
    if (error) throw new Error(error);
    return data;
  }

  async function valuesOf(query) {
    return (await ask('query', { query })).result.map(({ value }) => Number(value[1]));
  }

  /** With Grafana's variables filled in. A quantile of nothing is NaN, which a panel does not draw. */
  async function seriesOf(expr, module) {
    const query = expr.replaceAll('$module', module).replaceAll('$__rate_interval', '10m');
    const { result } = await ask('query', { query });
    return result.filter(({ value }) => value[1] !== 'NaN').map(({ metric }) => metric);
  }

  it.each(queries)('has data for the panel $title', async ({ expr, legendFormat }) => {
    const labels = legendFormat.match(/(?<=\{\{)\w+/g);

    await eventually(async () => {
      const [series = {}] = await seriesOf(expr, '.+');
      expect(Object.keys(series)).toEqual(expect.arrayContaining(labels));
    });
  });

  it('narrows each panel of modules to the one that is chosen', async () => {
    for (const { expr } of queries.filter((each) => each.legendFormat.includes('{{module}}'))) {
      await eventually(async () => {
        const modules = (await seriesOf(expr, 'orders')).map(({ module }) => module);
        expect([expr, new Set(modules)]).toEqual([expr, new Set(['orders'])]);
      });
    }
  });

  it('has every metric that an alert names', async () => {
    const named = alerts.flatMap(({ expr }) => expr.match(/seamline_\w+/g) ?? []);
    expect(await ask('label/__name__/values')).toEqual(expect.arrayContaining(named));
  });

  it('raises an alert for a dead letter', async () => {
    const firing = async () =>
      (await ask('alerts')).alerts.filter(({ state }) => state === 'firing');
    expect(await firing()).toEqual([]);

    await store.database.query(`
      update orders.inbox set status = 'dead'
      where id = (select min(id) from orders.inbox where status = 'done')
    `);

    await eventually(
      async () =>
        expect(await firing()).toMatchObject([
          { labels: { alertname: 'SeamlineDeadLetters', module: 'orders' } },
        ]),
      { timeoutMs: 100_000 },
    );
  });
});

/** On the configuration as it is shipped. Only the targets and the token are this test's. */
function startPrometheus(urls) {
  const urlAt = (port) => `http://${LOOPBACK}:${port}`;

  return startNative({
    name: 'Prometheus',
    settingsAt: (port) => ({ url: urlAt(port) }),
    check: async (port) => expect((await fetch(`${urlAt(port)}/-/ready`)).status).toBe(200),

    async native({ folder, port }) {
      const targets = urls.map((url) => new URL(url).host);
      await cp(CONFIGURATION, folder, { recursive: true });
      await writeFile(join(folder, 'targets.yml'), JSON.stringify([{ targets }]));
      await writeFile(join(folder, 'metrics-token'), TOKEN);

      const args = [
        `--config.file=${join(folder, 'prometheus.yml')}`,
        `--storage.tsdb.path=${join(folder, 'data')}`,
        `--web.listen-address=${LOOPBACK}:${port}`,
      ];
      return { program: 'prometheus', args };
    },
  });
}
