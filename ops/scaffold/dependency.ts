import { execFile } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { OperatorError } from '#platform/kernel/errors.ts';
import { PACKAGE } from '#platform/project/package.ts';

/** A URL, or what npm reads as one: `github:owner/repo`, `npm:@scope/name`, `git@host:repo`. */
const REMOTE = /^(?!file:)[\w+@.-]{2,}:/;
const GITHUB_SHORTHAND = /^\w[\w-]*\/[\w.-]+(#.+)?$/;
const TARBALL = /\.(tgz|tar\.gz|tar)$/;

/** The dependency that `--package` names, as the package.json in `folder` must have it. */
export function dependencyOn(spec: string, folder: string): string {
  if (REMOTE.test(spec)) return spec;

  const path = spec.startsWith('file://')
    ? fileURLToPath(spec)
    : resolve(spec.replace(/^file:/, '').replace(/^~(?=\/)/, homedir()));
  if (existsSync(TARBALL.test(path) ? path : join(path, 'package.json'))) {
    return dependencyOnPath(path, folder);
  }
  if (GITHUB_SHORTHAND.test(spec) && !TARBALL.test(spec)) return spec;

  throw new OperatorError(
    `There is no package at ${path}. Expected a tarball, a git URL or a folder. ` +
      'A version alone will not do: the "seamline" of the public registry is another package.',
  );
}

/** The dependency on the Seamline in `copy`. A tarball is put in the project, to travel with it. */
export async function dependencyOnCopy(copy: string, folder: string): Promise<string> {
  const [holder = '', ...inside] = resolve(copy).split(`${sep}node_modules${sep}`);
  if (inside.length === 0) return dependencyOnPath(copy, folder);

  const origin = originOf(copy, holder);
  if (origin?.startsWith('git')) return origin;

  const name = `seamline-${PACKAGE.version}.tgz`;
  const tarball = origin?.startsWith('file:') && resolve(holder, origin.slice('file:'.length));
  if (tarball && TARBALL.test(tarball) && existsSync(tarball)) {
    await copyFile(tarball, join(folder, name));
  } else {
    const args = ['pack', '--ignore-scripts', '--pack-destination', folder];
    await promisify(execFile)('npm', args, { cwd: copy });
  }
  return `file:${name}`;
}

/** npm notes where each package came from, also in the folders of `npx`, but not in global ones. */
function originOf(copy: string, holder: string): string | undefined {
  const lockfile = join(holder, 'node_modules', '.package-lock.json');
  if (!existsSync(lockfile)) return undefined;

  const { packages } = JSON.parse(readFileSync(lockfile, 'utf8')) as {
    packages?: Record<string, { resolved?: string }>;
  };
  return packages?.[relative(holder, copy).replaceAll(sep, '/')]?.resolved;
}

/** Relative for a project inside the package, since those two move together. */
function dependencyOnPath(path: string, folder: string): string {
  const target = realpathSync(path);
  const way = relative(realpathSync(folder), target).split(sep);
  return `file:${way.every((step) => step === '..') ? way.join('/') : target}`;
}
