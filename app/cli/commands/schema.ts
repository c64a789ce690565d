import { type Command, Option } from 'commander';
import type { SchemaChoice } from '#ops/schema/print.ts';

export function register(program: Command): void {
  const schema = program
    .command('schema')
    .description('show and check what other programs rely on');

  schema
    .command('print')
    .description('print the API as clients see it')
    .addOption(
      new Option('--supergraph', 'print what a federation gateway plans from').conflicts(
        'subgraph',
      ),
    )
    .option('--subgraph <module>', "print one module's subgraph")
    .action(async (choice: SchemaChoice) => {
      const { printedSchema } = await import('#ops/schema/print.ts');
      const { loadProject } = await import('../../project.ts');
      const { modules } = await loadProject();
      process.stdout.write(printedSchema(modules, choice));
    });

  schema
    .command('check')
    .description('fail on a change that breaks the API, a contract, an event or a trusted document')
    .option('--against <ref>', 'the git commit, branch or tag to compare with (default: HEAD)')
    .action(async ({ against }: { against?: string }) => {
      const { checkSchema } = await import('#ops/schema/check.ts');
      const { loadProject } = await import('../../project.ts');
      const { root, modules } = await loadProject();
      console.log(await checkSchema({ environment: process.env, modules, against, project: root }));
    });
}
