import { readdirSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TEMPLATES = fileURLToPath(new URL('./templates/', import.meta.url));

/** It keeps a file from being taken for source, and `npm pack` from dropping `.gitignore` and `.npmrc`. */
const SUFFIX = '.template';

/** Contents by path. */
export type Files = Map<string, string>;

/** The files of a template, with each `__key__` in their paths and their text filled in. */
export function filesOf(
  template: 'project' | 'module' | 'product-module',
  values: Readonly<Record<string, string>> = {},
): Files {
  // A folder that was named `tests` would be left out of the package.
  const all: Record<string, string> = { tests: 'tests', ...values };
  const fill = (text: string): string =>
    text.replace(/__([A-Za-z]+)__/g, (placeholder, key: string) => all[key] ?? placeholder);

  const folder = join(TEMPLATES, template);
  return new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith(SUFFIX))
      .sort()
      .map((path) => [
        fill(path.slice(0, -SUFFIX.length)),
        fill(readFileSync(join(folder, path), 'utf8')),
      ]),
  );
}

export async function writeFiles(folder: string, files: Files): Promise<void> {
  for (const [path, content] of files) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), content);
  }
}
