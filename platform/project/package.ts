import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ROOT = new URL('../../', import.meta.url);

/** The folder of Seamline itself, in a clone or in `node_modules`. */
export const PACKAGE_ROOT = fileURLToPath(ROOT);

/** The file that Node runs as `seamline`. */
export const COMMAND_FILE = fileURLToPath(new URL('bin/seamline.js', ROOT));

export const PACKAGE = JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8')) as {
  readonly version: string;
  readonly description: string;
};
