import { globSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Project } from '#platform/project/project.ts';
import { schemaFiles } from '../schema/schema-files.ts';
import { clientTypesIn } from './client-types.ts';
import type { GeneratedFiles } from './generated-files.ts';
import { ownModulesOf } from './own-modules.ts';
import { RESOLVER_TYPES, resolverTypesOf } from './resolver-types.ts';

/** All that is generated in a project. */
export async function generate(project: Project, files: GeneratedFiles): Promise<void> {
  await generateForServer(project, files);
  // Clients are made from schema/api.graphql as it is on disk.
  files.requireCurrent();
  await generateForClients(project, files);
  files.requireCurrent();
}

/** The resolvers' types come first: they help to mend whatever keeps the schema from composing. */
export async function generateForServer(project: Project, files: GeneratedFiles): Promise<void> {
  for (const module of ownModulesOf(project)) {
    const file = fileURLToPath(new URL(RESOLVER_TYPES, module.folder));
    await files.keep(file, await resolverTypesOf(module));
  }

  const schema = schemaFiles(project.modules);
  const present = globSync('{contracts,events}/*.json', { cwd: join(project.root, 'schema') });
  for (const name of new Set([...schema.keys(), ...present])) {
    await files.keep(join('schema', name), schema.get(name.replaceAll(sep, '/')));
  }
}

export async function generateForClients({ root }: Project, files: GeneratedFiles): Promise<void> {
  for (const [path, content] of await clientTypesIn(root)) await files.keep(path, content);
}

/** Lets a project load while its resolvers' types are missing or broken. They hold no code. */
export function ignoreResolverTypes(): void {
  registerHooks({
    resolve: (specifier, context, nextResolve) =>
      specifier.endsWith(`/${RESOLVER_TYPES}`)
        ? { url: 'data:text/javascript,', shortCircuit: true }
        : nextResolve(specifier, context),
  });
}
