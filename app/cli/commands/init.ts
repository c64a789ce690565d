import { resolve } from 'node:path';
import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('init <folder>')
    .description('make a project: a store of your own that depends on Seamline')
    .option('--package <spec>', 'the tarball, git URL or folder to depend on (default: this one)')
    .action(async (folder: string, options: { package?: string }) => {
      const { newProject } = await import('#ops/scaffold/new-project.ts');
      const { commerceModules } = await import('../../modules.ts');
      const project = { root: resolve(folder), modules: commerceModules };
      const seamline = await newProject(project, options.package);

      console.log(`Made a project in ${project.root}, which depends on ${seamline}.`);
      console.log('In that folder, run "npm install" and then "npm start".');
    });
}
