import { compare, percentile } from '../harness/load.ts';
import { report } from '../harness/report.ts';
import type { Workbench } from '../harness/workbench.ts';
import { skuOf } from '../shops/catalog.ts';
import { openSeamline, type SeamlineShop, stockedStore } from '../shops/seamline.ts';
import { checkout } from '../shops/shop.ts';

const LONE_ORDERS = 200;

export default async function checkouts(workbench: Workbench): Promise<void> {
  await using shop = await openSeamline(await stockedStore(workbench));

  report(
    'Checkouts',
    await compare({
      'one variant': checkout(shop, { contended: true }),
      'spread out': checkout(shop),
    }),
  );

  const durations = await loneOrders(shop);
  const [p50, p99] = [50, 99].map((rank) => percentile(durations, rank).toFixed(1));
  console.log(`\nFrom placeOrder to PAID on an idle store: p50 ${p50} ms, p99 ${p99} ms`);
}

async function loneOrders(shop: SeamlineShop): Promise<number[]> {
  const durations: number[] = [];

  for (let order = 0; order < LONE_ORDERS; order++) {
    const cartId = await shop.fillCart(
      [0, 1].map((size) => ({ sku: skuOf(order, size), quantity: 1 })),
    );
    const before = performance.now();
    await shop.pay(cartId, 1);
    durations.push(performance.now() - before);
    await shop.settle();
  }
  return durations;
}
