import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('test [files...]')
    .description("run the project's *.test.ts on Node's test runner, which gets any --option=value")
    .allowUnknownOption()
    .action(async (args: string[]) => {
      const { runTests } = await import('../run-tests.ts');
      process.exitCode = await runTests(args);
    });
}
