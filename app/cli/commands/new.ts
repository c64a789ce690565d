import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('new')
    .description('add something to the source of the store')
    .command('module <name>')
    .description('make a working module, with a field on Product to start from')
    .action(async (name: string) => {
      const { newModule } = await import('#ops/scaffold/new-module.ts');
      const files = await newModule(name);

      console.log(files.join('\n'));
      console.log(`\nListed in app/modules.ts. Test it with "npm test -- modules/${name}".`);
    });
}
