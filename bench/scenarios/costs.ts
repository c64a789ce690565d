import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { compare } from '../harness/load.ts';
import { report } from '../harness/report.ts';
import type { Workbench } from '../harness/workbench.ts';
import { openSeamline, runSeamline, type SeamlineShop, stockedStore } from '../shops/seamline.ts';
import { checkout, listing } from '../shops/shop.ts';

/** What it costs to extract a module, and to trace. */
export default async function costs(workbench: Workbench): Promise<void> {
  await using collector = createServer((request, response) => {
    request.resume().on('end', () => response.end());
  });
  await once(collector.listen(0, '127.0.0.1'), 'listening');
  const { port } = collector.address() as AddressInfo;

  await using shops = new AsyncDisposableStack();
  const open = async (settings = {}): Promise<SeamlineShop> =>
    shops.use(await openSeamline({ ...(await stockedStore(workbench)), ...settings }));
  const tracing = (share: string): object => ({
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}`,
    OTEL_TRACES_SAMPLER: 'parentbased_traceidratio',
    OTEL_TRACES_SAMPLER_ARG: share,
  });

  const layouts = {
    'one process': await open(),
    'inventory extracted': await open(),
    '1 in 100 traced': await open(tracing('0.01')),
    'all traced': await open(tracing('1')),
  };
  await runSeamline(['extract', 'inventory'], layouts['inventory extracted'].settings);

  for (const [title, workloadOn] of Object.entries({
    '20 products': listing,
    Checkout: checkout,
  })) {
    const workloads = Object.entries(layouts).map(
      ([name, shop]) => [name, workloadOn(shop)] as const,
    );
    report(title, await compare(Object.fromEntries(workloads)));
  }
}
