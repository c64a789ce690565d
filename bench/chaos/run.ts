// `npm run chaos`: sells through a seeded series of faults, and then audits the store.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { messageOf } from '#platform/kernel/errors.ts';
import { openRig } from './rig/rig.ts';
import { SERVICES } from './rig/services.ts';
import { runTrial } from './trial.ts';

const { plain, ...size } = new Command('npm run chaos --')
  .option('--seed <number>', 'decides the faults and what each buyer does', wholeNumber(0), 1)
  .option('--orders <number>', 'how many orders to place', wholeNumber(1), 10_000)
  .option('--faults <number>', 'how many faults to spread among them', wholeNumber(0), 100)
  .option('--plain', 'run without Kafka, Temporal and Redis')
  .parse()
  .opts<{ seed: number; orders: number; faults: number; plain?: boolean }>();

const stop = new AbortController();
const stopped = new Promise<false>((resolve) =>
  stop.signal.addEventListener('abort', () => resolve(false)),
);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => fail(`Stopped by ${signal}.`));
}
process.on('uncaughtException', fail);

const folder = await mkdtemp(join(tmpdir(), 'seamline-chaos-'));
say(`Seed ${size.seed}: ${size.orders} orders through ${size.faults} faults.`);

const hasPassed = await run().catch(fail);
if (hasPassed) await rm(folder, { recursive: true });
say(hasPassed ? 'Passed.' : `Failed. The store's log and its PostgreSQL data are in ${folder}`);

// Buyers who are still trying would keep the process alive.
process.exit(hasPassed ? 0 : 1);

async function run(): Promise<boolean> {
  await using opened = new AsyncDisposableStack();
  const services = plain ? [] : SERVICES;
  const rig = await openRig({ folder, services, opened, signal: stop.signal, onCrash: fail });

  return await Promise.race([stopped, runTrial(rig, { ...size, folder, say, fail }).catch(fail)]);
}

/** Only the first failure is told: the rest follow from it. */
function fail(error: unknown): false {
  if (stop.signal.aborted) return false;

  stop.abort();
  say(messageOf(error));
  return false;
}

function say(line: string): void {
  console.log(`${process.uptime().toFixed(0).padStart(5)} s  ${line}`);
}

function wholeNumber(least: number): (given: string) => number {
  return (given) => {
    if (/^\d{1,7}$/.test(given) && Number(given) >= least) return Number(given);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to 9999999.`);
  };
}
