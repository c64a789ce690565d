import { setTimeout as sleep } from 'node:timers/promises';
import { compare } from '../harness/load.ts';
import { report } from '../harness/report.ts';
import type { ServerProcess } from '../harness/server-process.ts';
import type { Workbench } from '../harness/workbench.ts';
import { openSeamline, stockedStore } from '../shops/seamline.ts';
import { checkout, listing, lookup } from '../shops/shop.ts';
import { openVendure } from '../shops/vendure.ts';

const IDLE_SECONDS = 10;

const WORKLOADS = {
  '20 products with variants, price and stock': listing,
  'One product by slug': lookup,
  'A guest buys two lines, from empty cart to paid': checkout,
};

export default async function againstVendure(workbench: Workbench): Promise<void> {
  await using vendure = await openVendure(workbench);
  await using seamline = await openSeamline(await stockedStore(workbench));

  for (const [title, workloadOn] of Object.entries(WORKLOADS)) {
    report(title, await compare({ Seamline: workloadOn(seamline), Vendure: workloadOn(vendure) }));
  }

  console.log('\nThe server process');
  console.log(`  Seamline: ${await footprintOf(seamline.server)}`);
  console.log(`  Vendure: ${await footprintOf(vendure.server)}`);
}

async function footprintOf(server: ServerProcess): Promise<string> {
  const before = server.cpuSeconds();
  await sleep(IDLE_SECONDS * 1000);
  const idlePercent = ((server.cpuSeconds() - before) / IDLE_SECONDS) * 100;

  return [
    `${server.peakMegabytes().toFixed(0)} MB at most`,
    `${idlePercent.toFixed(1)}% of a core when idle`,
    `${(server.startMs / 1000).toFixed(1)} s to start`,
  ].join(', ');
}
