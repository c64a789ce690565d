import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import { withModule } from './module-list.ts';
import { type Names, namesFor, unusable } from './names.ts';
import { moduleFiles, namesInTemplate } from './template.ts';

const MODULE_LIST = 'app/modules.ts';
const GENERATOR = 'tools/generate.ts';
const PRETTIER = 'node_modules/prettier/bin/prettier.cjs';

/** Writes a working module, lists it, and generates its types. Returns the files that it made. */
export async function newModule(name: string): Promise<string[]> {
  const names = namesFor(name);
  await refuseClashes(names);

  const folder = `modules/${name}`;
  const list = await readFile(inProject(MODULE_LIST), 'utf8');
  const files = [...moduleFiles(names, new Date())].map(([path, content]) => ({
    path: `${folder}/${path}`,
    content,
  }));

  try {
    for (const { path, content } of files) await write(path, content);
    await write(MODULE_LIST, withModule(list, name));
    await runNode(PRETTIER, '--write', folder, MODULE_LIST);
    await runNode(GENERATOR);
  } catch (cause) {
    await rm(inProject(folder), { recursive: true, force: true });
    await write(MODULE_LIST, list);
    throw new OperatorError(`The module was not made. ${messageOf(cause)}`, { cause });
  }
  return files.map(({ path }) => path);
}

async function refuseClashes({ name, Thing }: Names): Promise<void> {
  if (![GENERATOR, PRETTIER].every((path) => existsSync(inProject(path)))) {
    throw new OperatorError('A module is made in a clone of Seamline, after "npm ci".');
  }
  if (existsSync(inProject(`modules/${name}`))) throw unusable(name, 'there is one already');

  const api = await readFile(inProject('schema/api.graphql'), 'utf8');
  if (new RegExp(`^[a-z]+ ${Thing}\\b`, 'm').test(api)) {
    throw unusable(name, `the API has a type ${Thing} already`);
  }

  const used = namesInTemplate();
  const repeated = [name, Thing].find((word) => used.has(word));
  if (repeated) throw unusable(name, `a module's code has another use for "${repeated}"`);
}

async function write(path: string, content: string): Promise<void> {
  await mkdir(dirname(inProject(path)), { recursive: true });
  await writeFile(inProject(path), content);
}

async function runNode(...args: string[]): Promise<void> {
  await promisify(execFile)(process.execPath, args, { cwd: PACKAGE_ROOT });
}

function inProject(path: string): string {
  return join(PACKAGE_ROOT, path);
}
