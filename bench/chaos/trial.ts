import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Dice } from './dice.ts';
import { type Fault, planFaults } from './faults.ts';
import { countBacklog } from './messages.ts';
import { HANG_MS } from './patience.ts';
import type { Rig } from './rig/rig.ts';
import { Caller } from './traffic/caller.ts';
import { checkPromises } from './traffic/promises.ts';
import { openShop } from './traffic/shop.ts';
import { Traffic } from './traffic/traffic.ts';

/** The part of a fault's orders that comes in a rush just before it, so that it finds work in flight. */
const RUSH = 0.4;

export interface TrialOptions {
  readonly seed: number;
  readonly orders: number;
  readonly faults: number;
  readonly folder: string;
  readonly say: (line: string) => void;
  /** Ends the run. */
  readonly fail: (error: unknown) => void;
}

/** Sells through the faults, lets the store settle, and checks it. Returns whether all was well. */
export async function runTrial(rig: Rig, options: TrialOptions): Promise<boolean> {
  const { seed, orders, say } = options;
  let complaints = 0;

  function complain(problem: string): void {
    complaints += 1;
    say(`VIOLATION ${problem}`);
  }

  const shop = await openShop(new Caller(rig.server.wire.url, complain), orders);
  const traffic = new Traffic(shop, seed, options.fail);
  const plan = planFaults(new Dice(seed, 'faults'), options.faults, [...rig.services.keys()]);

  for (const [index, fault] of plan.entries()) {
    await sellThrough(fault, index, rig, traffic, options);
  }
  await traffic.admitUpTo(orders);
  await traffic.finish();

  say(`${traffic.purchases.length} orders are acknowledged. The store settles.`);
  await settle(rig, complain);

  const statuses = await checkPromises(shop, traffic.purchases, complain);
  say(
    [...statuses]
      .map(([status, count]) => `${status} ${count}`)
      .sort()
      .join(', '),
  );

  const acknowledged = join(options.folder, 'orders.txt');
  await writeFile(
    acknowledged,
    traffic.purchases.map(({ id }) => `${id}\n`),
  );
  const { code, stdout, stderr } = await rig.launcher.run(['audit', '--orders', acknowledged]);
  say(`seamline audit\n${stdout}${code === 0 ? '' : stderr}`.trimEnd());

  return code === 0 && complaints === 0;
}

async function sellThrough(
  fault: Fault,
  index: number,
  rig: Rig,
  traffic: Traffic,
  { seed, orders, faults, say }: TrialOptions,
): Promise<void> {
  const share = orders / faults;
  await traffic.admitUpTo(Math.floor(share * (index + RUSH)));
  await traffic.untilAcknowledged(Math.floor(share * (index + RUSH / 2)));

  let pauseMs = (fault.seconds * 1000) / Math.max(1, share * (1 - RUSH));
  const selling = traffic.admitUpTo(Math.floor(share * (index + 1)), () => pauseMs);

  rig.launcher.note(fault.name);
  const victim = await fault.strike(rig, new Dice(seed, `fault ${index}`));
  say(
    `${index + 1}/${faults} ${fault.name}${victim ? ` (${victim})` : ''}; ${traffic.purchases.length} orders`,
  );

  pauseMs = 0;
  await selling;
}

/** A backlog may take its time, but it must keep shrinking. */
async function settle(rig: Rig, complain: (problem: string) => void): Promise<void> {
  let [least, shrankAt] = [Infinity, Date.now()];

  for (let backlog = await countBacklog(rig); backlog > 0; backlog = await countBacklog(rig)) {
    if (backlog < least) [least, shrankAt] = [backlog, Date.now()];
    if (Date.now() - shrankAt > HANG_MS) {
      return complain(`${backlog} events, jobs and sagas do not move.`);
    }
    await sleep(1000);
  }
}
