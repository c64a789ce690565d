import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf, OperatorError } from '../kernel/errors.ts';
import { CONFIG_FILE, configError } from './config.ts';
import { PACKAGE_ROOT } from './package.ts';

/** Easy to write by habit. Passed over, one would start a store without its modules. */
const OTHER_NAMES = ['js', 'mjs', 'cjs', 'mts', 'json'].map((type) => `seamline.config.${type}`);

/** What the config file in `root` exports, unchecked. A folder with no such file has an empty config. */
export async function loadConfig(root: string): Promise<unknown> {
  const file = join(root, CONFIG_FILE);
  if (!existsSync(file)) {
    const other = OTHER_NAMES.find((name) => existsSync(join(root, name)));
    if (other) throw new OperatorError(`${other} is not read. Rename it to ${CONFIG_FILE}.`);
    refuseSubfolder(root);
    return {};
  }

  const loaded = (await import(pathToFileURL(file).href).catch((cause: unknown) => {
    throw new OperatorError(`${CONFIG_FILE} cannot be loaded.\n${describe(cause)}`, { cause });
  })) as { default?: unknown };

  if (typeof loaded.default === 'object' && loaded.default !== null) return loaded.default;
  const problem = 'It exports no config. End it in "export default defineConfig({ … });".';
  throw configError(CONFIG_FILE, [{ key: [], problem }]);
}

/** A command there would make a second store, with none of the project's modules. */
function refuseSubfolder(folder: string): void {
  const parent = dirname(folder);
  if (parent === folder || existsSync(join(folder, 'package.json'))) return;
  // Scripts that were written before there were configs run anywhere in a clone.
  if (relative(parent, PACKAGE_ROOT) === '') return;

  if (existsSync(join(parent, CONFIG_FILE))) {
    throw new OperatorError(`Run this in ${parent}, which has the project's ${CONFIG_FILE}.`);
  }
  refuseSubfolder(parent);
}

/** The error with its place in the project's code, and none of Node's own frames. */
function describe(error: unknown): string {
  const stack = error instanceof Error && error.stack ? error.stack : messageOf(error);
  const lines = stack.split('\n').filter((line) => !/^\s+at .*(node:|load-config\.ts)/.test(line));

  if (/before initialization/.test(messageOf(error))) {
    lines.push('These files import each other. Let only one of them import the other.');
  }
  return lines.join('\n');
}
