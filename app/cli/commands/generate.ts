import type { Command } from 'commander';
import type { GenerateOptions } from '../generate.ts';

export function register(program: Command): void {
  program
    .command('generate')
    .description("write schema/, the types of each module's resolvers, and what codegen.yml names")
    .option('--check', 'write nothing, and fail if a file is out of date')
    .action(async (options: GenerateOptions) => {
      const { generateProject } = await import('../generate.ts');
      await generateProject(options);
    });
}
