import { join } from 'node:path';
import { LINES, ORDERS, ordersPage } from '../federation/orders-query.ts';
import { Client, type Headers } from '../harness/client.ts';
import { compare, type Workload } from '../harness/load.ts';
import { report } from '../harness/report.ts';
import { startServerProcess } from '../harness/server-process.ts';
import type { Workbench } from '../harness/workbench.ts';
import { skuOf } from '../shops/catalog.ts';
import { newStore, openSeamline, type Settings, stockedStore } from '../shops/seamline.ts';

const SERVE = join(import.meta.dirname, '../federation/serve.ts');
const GATEWAYS = { Seamline: 'seamline', '@apollo/gateway': 'apollo', 'Hive Gateway': 'hive' };

export default async function againstGateways(workbench: Workbench): Promise<void> {
  const title = `${ORDERS} orders across five subgraphs`;
  await compareGateways(`${title}, in memory`, await newStore(workbench), [workbench.folder]);

  const store = await stockedStore(workbench);
  await compareGateways(`${title}, on the real store`, store, [], await placeOrders(store));
}

async function compareGateways(
  title: string,
  settings: Settings,
  args: readonly string[],
  headers = {},
): Promise<void> {
  await using running = new AsyncDisposableStack();
  const workloads: Record<string, Workload> = {};

  for (const [name, gateway] of Object.entries(GATEWAYS)) {
    const { url } = running.use(await startServerProcess([SERVE, gateway, ...args], settings));
    workloads[name] = ordersPage(running.use(new Client(url)), headers);
  }
  report(title, await compare(workloads));
}

/** Each order has a customer of its own. Returns the headers with which staff can read them. */
async function placeOrders(settings: Settings): Promise<Headers> {
  await using shop = await openSeamline(settings);

  for (let order = 0; order < ORDERS; order++) {
    const customer = await shop.signUp();
    const lines = Array.from({ length: LINES }, (_, line) => ({
      sku: skuOf(order * LINES + line, 0),
      quantity: 1,
    }));
    await shop.pay(await shop.fillCart(lines, customer), 10, customer);
  }
  await shop.settle();
  return shop.signInAsStaff();
}
