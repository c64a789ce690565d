import type { Command } from 'commander';
import type { DeadFlags, ReplayFlags } from '../dead-letters.ts';

const load = () => import('../dead-letters.ts');

export function register(program: Command): void {
  const events = program.command('events').description('see and replay dead letters');

  events
    .command('dead [module]')
    .description('show the messages that listeners have given up on, the newest first')
    .option('--first <count>', 'how many to show, at most 250', Number, 50)
    .option('--json', 'print them as JSON, with their payloads')
    .action(async (module: string | undefined, flags: DeadFlags) =>
      (await load()).showDeadLetters(process.env, module, flags),
    );

  events
    .command('replay [ids...]')
    .description('put dead letters back in line, with fresh attempts')
    .option('--all', 'every one, in place of ids')
    .option('--module <module>', 'only those of this module')
    .action(async (ids: string[], flags: ReplayFlags) =>
      (await load()).replay(process.env, ids, flags),
    );
}
