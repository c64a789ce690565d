import { type Command, Option } from 'commander';
import type { AdoptFlags } from '../topology.ts';

export function register(program: Command): void {
  program
    .command('adopt <module>')
    .description('after a restore, point a module at a database that already holds its data')
    .option('--own-database', 'the database <database>_<module> on the same server')
    .addOption(
      new Option('--database <url>', 'this database, as its owner').conflicts('ownDatabase'),
    )
    .option('--take-over', 'even if it belongs to another store, which is refused from then on')
    .action(async (module: string, flags: AdoptFlags) =>
      (await import('../topology.ts')).adoptModule(process.env, module, flags),
    );
}
