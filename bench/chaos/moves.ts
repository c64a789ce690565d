import { setTimeout as sleep } from 'node:timers/promises';
import { commerceModules as modules } from '#app/modules.ts';
import type { Dice } from './dice.ts';
import type { Rig } from './rig/rig.ts';

/** The modules of the order saga. */
const SAGA_MODULES = ['orders', 'inventory', 'pricing', 'payments', 'shipments'];

/** More processes than this would only measure the machine. */
export const MOST_EXTRACTED = 3;

export interface Move {
  readonly module: string;
  readonly args: readonly string[];
}

/** Starts a process for a module that is in the monolith, and says how to switch to it. */
export async function planExtraction(rig: Rig, dice: Dice, ...flags: string[]): Promise<Move> {
  const candidates = dice.percent(80) ? SAGA_MODULES : modules.map(({ name }) => name);
  const module = dice.pick(candidates.filter((name) => !rig.extracted.has(name)));

  const started = await rig.startModule(module);
  rig.extracted.set(module, started);
  return { module, args: ['extract', module, '--url', started.wire.url, '--force', ...flags] };
}

/** The module that has been out the longest comes back, with its data. */
export async function retract(rig: Rig): Promise<string> {
  const [module = ''] = rig.extracted.keys();
  await carryOut(rig, { module, args: ['retract', module] });

  await rig.extracted.get(module)?.kill();
  rig.extracted.delete(module);
  return module;
}

export async function carryOut({ launcher }: Rig, { module, args }: Move): Promise<string> {
  const { code, stdout, stderr } = await launcher.run(args);
  if (code !== 0) throw new Error(`seamline ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return module;
}

/** Kills the command soon after one of its first steps. */
export async function interrupt({ launcher }: Rig, dice: Dice, { args }: Move): Promise<void> {
  const command = launcher.launch(args);
  await command.says(new RegExp(`(✓[^✓]*){${dice.between(1, 4)}}`));
  await sleep(dice.between(0, 200));
  await command.kill();
}
