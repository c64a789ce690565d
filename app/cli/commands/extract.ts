import { type Command, Option } from 'commander';
import { withRelocationFlags } from '../relocation-options.ts';
import type { ExtractFlags } from '../topology.ts';

export function register(program: Command): void {
  const extract = program
    .command('extract <module>')
    .description(
      'move a module to its own process, and its data too if asked, while the store runs',
    )
    .option(
      '--url <url>',
      'switch to a process that you started, once for each replica (default: start one)',
      (url: string, earlier: string[] = []) => [...earlier, url],
    )
    .option('--own-database', 'move its data to a new database on the same server')
    .addOption(
      new Option('--database <url>', 'move its data to this database').conflicts('ownDatabase'),
    )
    .option('--force', 'do not inspect whether the module is ready to leave');

  withRelocationFlags(extract).action(async (module: string, flags: ExtractFlags) =>
    (await import('../topology.ts')).extract(process.env, module, flags),
  );
}
