import { loadConfig } from '#platform/project/load-config.ts';
import { type Project, projectOf } from '#platform/project/project.ts';
import { settleBulkDatabase } from './bulk-database.ts';
import { commerceModules } from './modules.ts';

/** The project in the working folder. With no config file, it is the commerce modules alone. */
export async function loadProject({ only }: { only?: string } = {}): Promise<Project> {
  const root = process.cwd();
  const project = projectOf(await loadConfig(root), { root, builtIn: commerceModules });
  // The process of one module never opens another's schema.
  if (only !== undefined) return project;
  return { ...project, modules: settleBulkDatabase(project.modules, process.env) };
}
