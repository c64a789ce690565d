import { execFile } from 'node:child_process';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { print } from 'graphql';
import { typeDefsIn } from '#platform/graphql/type-defs.ts';
import { messageOf, OperatorError, propertyOf } from '#platform/kernel/errors.ts';
import { CONFIG_FILE } from '#platform/project/config.ts';
import { COMMAND_FILE } from '#platform/project/package.ts';
import type { Project } from '#platform/project/project.ts';
import { isClone } from '../generate/own-modules.ts';
import { importOf, usesName, withModule } from './config-source.ts';
import { type Names, namesFor, unusable } from './names.ts';
import { type Files, filesOf, writeFiles } from './template.ts';

/** What making a module can change outside its folder, and the folders that it can make for that. */
const TOUCHED = [CONFIG_FILE, 'schema/*.graphql', 'schema/{contracts,events}/*.json'];
const FOLDERS = ['schema/contracts', 'schema/events', 'schema', 'modules'];

/** Writes a working module, lists it in the config, and generates. Returns what to tell the user. */
export async function newModule(project: Project, name: string): Promise<string> {
  const { root } = project;
  const names = namesFor(name);
  const folder = `modules/${name}`;
  refuseClashes(project, names);

  const files = moduleFiles(project, names);
  const before = touchedIn(root);
  const config = withModule(before.get(CONFIG_FILE) ?? emptyConfig(), name);

  await using undo = new AsyncDisposableStack();
  undo.defer(restorerOf(root, folder, before));
  try {
    await writeFiles(join(root, folder), files);
    await format(root, folder);
    if (config) {
      await writeFiles(root, new Map([[CONFIG_FILE, config]]));
      // In a new process, since this one has loaded the config as it was.
      await runNode(root, COMMAND_FILE, 'generate');
    }
  } catch (cause) {
    const problem = (propertyOf(cause, 'stderr') as string | undefined) || messageOf(cause);
    throw new OperatorError(`The module was not made. ${problem.trim()}`, { cause });
  }
  undo.move();

  const next = config
    ? `Listed in ${CONFIG_FILE}. Test it with "npm test -- ${folder}".`
    : `Add these to ${CONFIG_FILE}, and then run "npm run generate":\n\n` +
      `  ${importOf(name)}\n  modules: [${name}],`;
  return [...[...files.keys()].map((path) => `${folder}/${path}`), '', next].join('\n');
}

function refuseClashes({ root, modules }: Project, { name, Thing }: Names): void {
  if (!existsSync(join(root, 'package.json'))) {
    throw new OperatorError('There is no package.json here. Make a project with "seamline init".');
  }
  if (modules.some((each) => each.name === name) || existsSync(join(root, 'modules', name))) {
    throw unusable(name, 'there is one already');
  }

  const definition = new RegExp(`^[a-z]+ ${Thing}\\b`, 'm');
  if (modules.some(({ folder }) => definition.test(print(typeDefsIn(folder))))) {
    throw unusable(name, `the API has a type ${Thing} already`);
  }
}

function moduleFiles({ root, modules }: Project, names: Names): Files {
  const has = (name: string): boolean => modules.some((each) => each.name === name);
  const template = has('catalog') ? 'product-module' : 'module';

  const code = [...filesOf(template)].filter(([path]) => path.endsWith('.ts'));
  const repeated = [names.name, names.Thing].find((word) =>
    code.some(([, source]) => usesName(source, word)),
  );
  if (repeated) throw unusable(names.name, `a module's code has another use for "${repeated}"`);

  return filesOf(template, {
    ...names,
    stamp: new Date().toISOString().replace(/\D/g, '').slice(0, 'yyyymmddhhmm'.length),
    runner: isClone(root) ? '@jest/globals' : 'node:test',
    writer: has('identity') ? 'staffOnly' : 'anyone',
    rules: has('identity') ? 'anyone, staffOnly' : 'anyone',
  });
}

function emptyConfig(): string {
  return filesOf('project').get(CONFIG_FILE) ?? '';
}

function touchedIn(root: string): Files {
  const paths = globSync(TOUCHED, { cwd: root });
  return new Map(paths.map((path) => [path, readFileSync(join(root, path), 'utf8')]));
}

function restorerOf(root: string, folder: string, before: Files): () => Promise<void> {
  const missing = FOLDERS.filter((path) => !existsSync(join(root, path)));

  return async () => {
    const made = [...touchedIn(root).keys()].filter((path) => !before.has(path));
    for (const path of [folder, ...made, ...missing]) {
      await rm(join(root, path), { recursive: true, force: true });
    }
    await writeFiles(root, before);
  };
}

/** With the project's own Prettier, if it has one. */
async function format(root: string, folder: string): Promise<void> {
  const prettier = join(root, 'node_modules/prettier/bin/prettier.cjs');
  if (existsSync(prettier)) await runNode(root, prettier, '--write', folder);
}

async function runNode(cwd: string, ...args: string[]): Promise<void> {
  await promisify(execFile)(process.execPath, args, { cwd });
}
