// Times a whole extraction of the demo store, and the pauses of one with 1,000,000 orders that is
// taking checkouts. Run it with `npm run bench:extraction`, or add `-- 50000` for fewer orders.
// Further arguments, such as `--fenced-copy`, go to the second extraction.
import { strict as assert } from 'node:assert';
import { execFile } from 'node:child_process';
import { cpus } from 'node:os';
import { promisify } from 'node:util';
import { startServerProcess } from './harness/server-process.ts';
import { openWorkbench, runSql, type Workbench } from './harness/workbench.ts';
import { addOrderHistory } from './shops/order-history.ts';
import { newStore, openSeamline, SEAMLINE, type Settings, stockedStore } from './shops/seamline.ts';
import { checkout, type Shop } from './shops/shop.ts';

const TARGETS = { wholeSeconds: 10, pauseSeconds: 2 };
const BUYERS = 2;
const EXTRACT = ['extract', 'orders', '--own-database'];
const RETRACT = ['retract', 'orders'];

interface Run {
  /** From the start of the command's process to its end. */
  readonly seconds: number;
  readonly longestPause: number;
}

async function run(args: readonly string[], env: Settings): Promise<Run> {
  const began = performance.now();
  const { stdout } = await promisify(execFile)(process.execPath, [SEAMLINE, ...args], { env });
  const seconds = (performance.now() - began) / 1000;
  console.log(`\n$ seamline ${args.join(' ')}\n${stdout.trimEnd()}`);

  const pauses = [...stdout.matchAll(/^✓ Pause.*?([\d.]+) s/gm)].map(([, time]) => Number(time));
  assert.ok(pauses.length > 0, 'The command reported no pause.');
  return { seconds, longestPause: Math.max(...pauses) };
}

async function extractDemoStore(workbench: Workbench): Promise<Run> {
  const settings = await newStore(workbench);
  await using store = await startServerProcess([SEAMLINE, 'start', '--demo'], settings);
  console.log(`The demo store is running at ${store.url}`);

  const extraction = await run(EXTRACT, settings);
  await run(RETRACT, settings);
  return extraction;
}

async function extractBusyStore(
  workbench: Workbench,
  orders: number,
  flags: string[],
): Promise<Run[]> {
  const settings = await stockedStore(workbench);
  await using shop = await openSeamline(settings);
  await addOrderHistory(shop, orders, ['orders.orders']);

  const buying = new AbortController();
  const buyers = Promise.all(Array.from({ length: BUYERS }, () => keepBuying(shop, buying.signal)));
  const moves = async () => [
    await run([...EXTRACT, ...flags], settings),
    await run([...RETRACT, ...flags], settings),
  ];
  const [runs, checkouts] = await Promise.all([moves().finally(() => buying.abort()), buyers]);

  const times = checkouts.flat();
  const [kept] = await runSql<{ count: string }>(
    settings.DATABASE_URL,
    'select count(*) from orders.orders',
  );
  assert.equal(Number(kept?.count), orders + times.length);

  const slowest = Math.max(...times).toFixed(2);
  console.log(
    `\n${times.length} checkouts meanwhile, none failed or lost. The slowest took ${slowest} s.`,
  );
  return runs;
}

/** Returns how many seconds each checkout took. One that fails ends the benchmark. */
async function keepBuying(shop: Shop, signal: AbortSignal): Promise<number[]> {
  const times: number[] = [];
  while (!signal.aborted) {
    const began = performance.now();
    await checkout(shop).once(times.length);
    times.push((performance.now() - began) / 1000);
  }
  return times;
}

function judge(figure: string, seconds: number, target: number): void {
  const isMet = seconds < target;
  console.log(`${figure}: ${seconds.toFixed(2)} s (${isMet ? 'under' : 'MISSES'} ${target} s)`);
  if (!isMet) process.exitCode = 1;
}

const [size = '1000000', ...flags] = process.argv.slice(2);
const orders = Number(size);
assert.ok(Number.isInteger(orders) && orders > 0, 'Expected a number of orders.');

await using workbench = await openWorkbench();
const demo = await extractDemoStore(workbench);
const busy = await extractBusyStore(workbench, orders, flags);

console.log(`\n${cpus().length} × ${cpus()[0]?.model}`);
judge('Whole extraction of the demo store', demo.seconds, TARGETS.wholeSeconds);
judge(
  `Longest pause with ${orders.toLocaleString('en')} orders`,
  Math.max(...busy.map((each) => each.longestPause)),
  TARGETS.pauseSeconds,
);
