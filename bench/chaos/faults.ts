import { setTimeout as sleep } from 'node:timers/promises';
import type { Dice } from './dice.ts';
import { delayMessages, repeatMessages } from './messages.ts';
import { carryOut, interrupt, MOST_EXTRACTED, planExtraction, retract } from './moves.ts';
import type { Rig } from './rig/rig.ts';
import type { ServiceName } from './rig/services.ts';
import type { StoreProcess } from './rig/store-process.ts';
import type { Wire } from './rig/wire.ts';

/** Longer than a lease and than the deadline of a call, so that the work is done again meanwhile. */
const FREEZE_MS = 7000;

export interface Fault {
  readonly name: string;
  /** About how long it lasts. Orders are spread over this time. */
  readonly seconds: number;
  /** By how much it changes the number of extracted modules. */
  readonly extracts?: 1 | -1;
  readonly needsExtracted?: boolean;
  /** Strikes, and repairs what an operator would. It may say what it hit. */
  strike(rig: Rig, dice: Dice): Promise<string | undefined>;
}

interface Killable {
  kill(): Promise<void> | void;
  restart(): Promise<void>;
}

const STORE_FAULTS: Fault[] = [
  { name: 'kill the server', seconds: 3, strike: (rig, dice) => kill(rig.server, dice) },
  { name: 'kill PostgreSQL', seconds: 3, strike: (rig, dice) => kill(rig.postgres, dice) },
  onModule('kill a module', 3, kill),
  onModule('freeze a module', 7, freeze),
  onModule('cut off a module', 2, ({ wire }, dice) => cut(wire, dice)),
  { name: 'cut off the buyers', seconds: 2, strike: (rig, dice) => cut(rig.server.wire, dice) },
  { name: 'cut off PostgreSQL', seconds: 2, strike: (rig, dice) => cut(rig.postgres.wire, dice) },
  { name: 'repeat events', seconds: 1, strike: repeatMessages },
  {
    name: 'delay events',
    seconds: 3,
    strike: async (rig) => `${await delayMessages(rig, 'orders')} messages`,
  },
  {
    name: 'extract a module',
    seconds: 6,
    extracts: 1,
    strike: async (rig, dice) => carryOut(rig, await planExtraction(rig, dice)),
  },
  {
    name: 'extract a module and its data',
    seconds: 12,
    extracts: 1,
    async strike(rig, dice) {
      const move = await planExtraction(rig, dice, '--own-database');
      if (dice.percent(50)) return carryOut(rig, move);

      await interrupt(rig, dice, move);
      return `${await carryOut(rig, move)}, with the command killed once`;
    },
  },
  { name: 'retract a module', seconds: 6, extracts: -1, needsExtracted: true, strike: retract },
];

/** Deals faults from a shuffled deck, so that every kind comes once before any comes again. */
export function planFaults(dice: Dice, count: number, services: readonly ServiceName[]): Fault[] {
  const kinds = [...STORE_FAULTS, ...services.map(killService)];
  const retraction = kinds.find(({ extracts }) => extracts === -1) as Fault;
  const plan: Fault[] = [];
  let deck: Fault[] = [];
  let extracted = 0;

  while (plan.length < count) {
    if (deck.length === 0) deck = dice.shuffled(kinds);

    const next = deck.find((fault) => isPossible(fault, extracted, deck)) ?? retraction;
    deck = deck.filter((fault) => fault !== next);
    extracted += next.extracts ?? 0;
    plan.push(next);
  }
  return plan;
}

function isPossible(
  { extracts, needsExtracted }: Fault,
  extracted: number,
  deck: readonly Fault[],
): boolean {
  if (extracts === 1) return extracted < MOST_EXTRACTED;
  if (needsExtracted && extracted === 0) return false;

  // The last extracted module stays out while another fault in the deck needs one.
  return (
    extracts !== -1 || extracted > 1 || deck.filter((each) => each.needsExtracted).length === 1
  );
}

function killService(name: ServiceName): Fault {
  return {
    name: `kill ${name}`,
    seconds: name === 'Redis' ? 2 : 6,
    strike: (rig, dice) => kill(rig.services.get(name) as Killable, dice),
  };
}

function onModule(
  name: string,
  seconds: number,
  strike: (victim: StoreProcess, dice: Dice) => Promise<unknown>,
): Fault {
  return {
    name,
    seconds,
    needsExtracted: true,
    async strike({ extracted }, dice) {
      const [module, victim] = dice.pick([...extracted]);
      await strike(victim, dice);
      return module;
    },
  };
}

async function kill(victim: Killable, dice: Dice): Promise<undefined> {
  await victim.kill();
  await sleep(dice.between(0, 1500));
  await victim.restart();
}

async function freeze(victim: StoreProcess): Promise<void> {
  const thaw = victim.freeze();
  await sleep(FREEZE_MS).finally(thaw);
}

async function cut(wire: Wire, dice: Dice): Promise<undefined> {
  for (let cuts = 0; cuts < 3; cuts++) {
    wire.dropAnswers();
    await sleep(dice.between(50, 400));
    wire.cut();
    await sleep(dice.between(100, 600));
  }
}
