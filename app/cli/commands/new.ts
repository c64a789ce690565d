import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('new')
    .description('add something to the source of the store')
    .command('module <name>')
    .description('make a working module in modules/, and list it in the config')
    .action(async (name: string) => {
      const { addModule } = await import('../new-module.ts');
      await addModule(name);
    });
}
