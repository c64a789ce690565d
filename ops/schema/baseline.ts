import { execFile } from 'node:child_process';
import { glob, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { messageOf, OperatorError, propertyOf } from '#platform/kernel/errors.ts';

export const HOW_TO_MAKE_A_BASELINE = 'Run "seamline generate", and commit schema/.';

const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** The contents of `schema/` at some earlier time, by path. */
export interface Baseline {
  readonly name: string;
  readonly files: ReadonlyMap<string, string>;
}

/**
 * With no `ref` it is the last commit, or the files as they are if git has none. A project that has
 * never generated them has no baseline.
 */
export async function readBaseline(project: string, ref: string | undefined): Promise<Baseline | undefined> {
  if (ref !== undefined) return inGit(project, ref);
  return inGit(project, 'HEAD').catch(() => onDisk(join(project, 'schema')));
}

async function inGit(project: string, ref: string): Promise<Baseline> {
  async function git(command: string, options: string[], ...operands: string[]): Promise<string> {
    try {
      const args = [command, ...options, '--end-of-options', ...operands];
      return (await promisify(execFile)('git', args, { cwd: project, maxBuffer: MAX_FILE_BYTES })).stdout;
    } catch (cause) {
      const reason = messageOf(propertyOf(cause, 'stderr') || cause).trim();
      throw new OperatorError(`Cannot read schema/ at ${ref}: ${reason}`, { cause });
    }
  }

  const listing = await git('ls-tree', ['-r', '-z', '--name-only'], ref, 'schema/');

  const files = new Map<string, string>();
  for (const path of listing.split('\0').filter(Boolean)) {
    files.set(path.slice('schema/'.length), await git('show', [], `${ref}:./${path}`));
  }
  if (!files.has('api.graphql')) {
    throw new OperatorError(`There is no schema/api.graphql at ${ref} to compare with. ${HOW_TO_MAKE_A_BASELINE}`);
  }
  return { name: ref, files };
}

async function onDisk(folder: string): Promise<Baseline | undefined> {
  const files = new Map<string, string>();
  for await (const path of glob('**/*.{graphql,json}', { cwd: folder })) {
    files.set(path.replaceAll('\\', '/'), await readFile(join(folder, path), 'utf8'));
  }
  return files.has('api.graphql') ? { name: 'the files in schema/', files } : undefined;
}
