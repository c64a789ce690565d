import { type Command, Option } from 'commander';
import type { InspectOptions } from '#ops/inspect/report/show.ts';

export function register(program: Command): void {
  program
    .command('inspect [module]')
    .description('measure how well the modules keep apart, and how ready each is to be extracted')
    .option('--json', 'print every figure as JSON')
    .addOption(new Option('--mermaid', 'print a diagram of the links').conflicts('json'))
    .addOption(
      new Option('--check', 'only check the boundaries, and fail if one is crossed').conflicts([
        'json',
        'mermaid',
      ]),
    )
    .option('--no-database', 'leave out the figures that come from PostgreSQL')
    .action(async (module: string | undefined, options: InspectOptions) => {
      const { showInspection } = await import('#ops/inspect/report/show.ts');
      const { loadProject } = await import('../../project.ts');
      console.log(await showInspection(await loadProject(), module, options, process.env));
    });
}
