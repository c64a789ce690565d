import { strict as assert } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import { Pool } from 'undici';
import { compare, measure, percentile, type Workload } from '../harness/load.ts';
import type { Workbench } from '../harness/workbench.ts';
import { openSeamline, stockedStore } from '../shops/seamline.ts';

const TIMES_CAPACITY = 5;
const SECONDS = 30;
const TICK_MS = 10;

/** A heavy page, so that the sender can outrun the server on the same cores. */
const QUERY =
  '{ products(first: 250) { nodes { name variants { price { amount } stock { available } } } } }';

/** Whether a connection is closed after its one request. Each flood starts with none open. */
const FLOODS = { 'on kept connections': false, 'each on a new connection': true };

export default async function overload(workbench: Workbench): Promise<void> {
  await using shop = await openSeamline(await stockedStore(workbench));
  const page: Workload = { once: () => shop.client.query(QUERY) };
  const memory = (): string => `${shop.server.peakMegabytes().toFixed(0)} MB at most`;

  const { perSecond: capacity } = (await compare({ page })).page;
  console.log(`Capacity: ${capacity.toFixed(0)} a second, ${memory()}`);

  for (const [title, reset] of Object.entries(FLOODS)) {
    const { served, shed } = await flood(shop.server.url, capacity * TIMES_CAPACITY, reset);
    console.log(
      `${TIMES_CAPACITY} times that, ${title}: served ${summaryOf(served)}; ` +
        `shed ${summaryOf(shed)}; ${memory()}`,
    );
  }

  console.log(`Right after: ${(await measure(page)).perSecond.toFixed(0)} a second, none shed`);
}

/** Sends at a fixed rate, whether or not answers come. Gives how long each kind of answer took. */
async function flood(
  url: string,
  perSecond: number,
  reset: boolean,
): Promise<{ served: number[]; shed: number[] }> {
  const { origin, pathname: path } = new URL(url);
  const pool = new Pool(origin);
  const outcome = { served: [] as number[], shed: [] as number[] };

  async function send(): Promise<void> {
    const before = performance.now();
    const { statusCode, headers, body } = await pool.request({
      path,
      reset,
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: QUERY }),
    });
    const text = await body.text();

    if (statusCode === 503) assert.ok(headers['retry-after']);
    else assert.ok(statusCode === 200 && !text.includes('"errors"'), text.slice(0, 300));
    outcome[statusCode === 503 ? 'shed' : 'served'].push(performance.now() - before);
  }

  const sent: Promise<void>[] = [];
  const startedAt = performance.now();
  while (sent.length < perSecond * SECONDS) {
    const due = Math.min((performance.now() - startedAt) / 1000, SECONDS) * perSecond;
    while (sent.length < due) sent.push(send());
    await sleep(TICK_MS);
  }

  await Promise.all(sent);
  await pool.close();
  return outcome;
}

function summaryOf(durations: readonly number[]): string {
  const rate = (durations.length / SECONDS).toFixed(0);
  return `${rate} a second (p50 ${percentile(durations, 50).toFixed(0)} ms)`;
}
