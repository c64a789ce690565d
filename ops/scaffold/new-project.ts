import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import type { Project } from '#platform/project/project.ts';
import { schemaFiles } from '../schema/schema-files.ts';
import { dependencyOn, dependencyOnCopy } from './dependency.ts';
import { filesOf, writeFiles } from './template.ts';

/** What a project's compiler and codegen.yml need. It takes each at the range that Seamline does. */
const TOOLS = [
  '@graphql-codegen/cli',
  '@graphql-codegen/client-preset',
  '@graphql-typed-document-node/core',
  '@types/node',
  'typescript',
];

interface Manifest {
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
  engines: object;
  allowScripts: object;
}

/** Makes a project in `root`, which depends on `spec` or else on this Seamline. Returns which. */
export async function newProject({ root, modules }: Project, spec?: string): Promise<string> {
  if (existsSync(root) && (!statSync(root).isDirectory() || readdirSync(root).length > 0)) {
    throw new OperatorError(`${root} is not an empty folder. Name a new or an empty one.`);
  }

  let made: string | undefined;
  try {
    made = await mkdir(root, { recursive: true });
    const seamline =
      spec === undefined ? await dependencyOnCopy(PACKAGE_ROOT, root) : dependencyOn(spec, root);
    const name = packageNameFor(root);

    const files = filesOf('project', { name });
    files.set('package.json', `${JSON.stringify(manifestOf(name, seamline), null, 2)}\n`);
    await writeFiles(root, files);
    await writeFiles(join(root, 'schema'), schemaFiles(modules));
    return seamline;
  } catch (cause) {
    const written = existsSync(root) ? readdirSync(root).map((name) => join(root, name)) : [];
    for (const path of made ? [made] : written) await rm(path, { recursive: true });
    throw new OperatorError(`The project was not made. ${messageOf(cause)}`, { cause });
  }
}

/** A project named `seamline` would import itself in the package's place. */
function packageNameFor(folder: string): string {
  const name = basename(folder)
    .toLowerCase()
    .match(/[a-z0-9]+/g)
    ?.join('-');
  return name && name !== 'seamline' ? name : 'store';
}

function manifestOf(name: string, seamline: string): object {
  const ours = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as Manifest;
  const ranges = { ...ours.devDependencies, ...ours.dependencies };

  return {
    name,
    private: true,
    type: 'module',
    engines: ours.engines,
    scripts: {
      start: 'seamline start --demo',
      dev: 'seamline dev --demo',
      test: 'seamline test',
      generate: 'seamline generate',
      check: 'seamline generate --check && tsc',
    },
    // Named here, graphql is one copy for Seamline, its libraries and the generated types.
    dependencies: { graphql: ranges.graphql, seamline },
    devDependencies: Object.fromEntries(TOOLS.map((tool) => [tool, ranges[tool]])),
    allowScripts: ours.allowScripts,
  };
}
