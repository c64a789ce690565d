import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, relative, resolve } from 'node:path';
import { OperatorError } from '#platform/kernel/errors.ts';

/** Brings a project's generated files up to date, or with `check` only finds those that are not. */
export class GeneratedFiles {
  /** Those that differed, by their paths in the project. */
  readonly outdated: string[] = [];

  readonly #root: string;
  readonly #check: boolean;

  constructor(root: string, { check = false }: { check?: boolean } = {}) {
    this.#root = root;
    this.#check = check;
  }

  /** A file that is current is not touched, so that nothing that watches it wakes. */
  async keep(path: string, content: string | undefined): Promise<void> {
    const file = resolve(this.#root, path);
    if ((await readFile(file, 'utf8').catch(() => undefined)) === content) return;

    this.outdated.push(relative(this.#root, file));
    if (this.#check) return;
    if (content === undefined) return rm(file);

    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, content);
  }

  /** Fails if a check has found a file that is out of date. */
  requireCurrent(): void {
    if (!this.#check || this.outdated.length === 0) return;

    const lines = this.outdated.map((path) => `${path} is out of date.`);
    throw new OperatorError([...lines, 'Run "npm run generate".'].join('\n'));
  }
}
