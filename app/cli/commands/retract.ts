import type { Command } from 'commander';
import { withRelocationFlags } from '../relocation-options.ts';
import type { RetractFlags } from '../topology.ts';

export function register(program: Command): void {
  const retract = program
    .command('retract <module>')
    .description('bring a module and its data back into the monolith, while the store runs')
    .option('--keep-database', 'leave its data where it is');

  withRelocationFlags(retract).action(async (module: string, flags: RetractFlags) =>
    (await import('../topology.ts')).retract(process.env, module, flags),
  );
}
