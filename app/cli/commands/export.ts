import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('export [file]')
    .description('write the catalog and its stock as CSV, to a file or to standard output')
    .action(async (file?: string) => {
      const { runExport } = await import('../export.ts');
      await runExport(process.env, file);
    });
}
