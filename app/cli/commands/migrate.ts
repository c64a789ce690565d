import type { Command } from 'commander';

const load = () => import('../migrations.ts');

export function register(program: Command): void {
  const migrate = program.command('migrate').description('change the database schemas');

  migrate
    .command('up [module]', { isDefault: true })
    .description('apply the pending migrations of one module, or of all')
    .action(async (module?: string) => (await load()).migrateUp(process.env, module));

  migrate
    .command('down [module]')
    .description('revert the last migration of one module, which deletes the data that it holds')
    .option('--all', 'revert the last migration of every module')
    .action(async (module: string | undefined, { all = false }: { all?: boolean }) => {
      if (module === undefined && !all) migrate.error('Name a module, or pass --all.');
      await (await load()).migrateDown(process.env, module);
    });

  migrate
    .command('status [module]')
    .description('show which migrations are pending')
    .action(async (module?: string) => (await load()).showMigrationStatus(process.env, module));
}
