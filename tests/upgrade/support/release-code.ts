import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PACKAGE_ROOT } from '#platform/project/package.ts';

/** Outside the project, whose `node_modules` a release must not find above its own. */
const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'seamline-releases');

const run = promisify(execFile);

export async function git(...args) {
  return (await run('git', args, { cwd: PACKAGE_ROOT })).stdout.trim();
}

export function requireCommit(commit) {
  return git('rev-parse', '--verify', `${commit}^{commit}`).catch((cause) => {
    throw new Error(
      `The upgrade suite needs the released commit ${commit}, which this clone lacks. Run "git fetch --unshallow".`,
      { cause },
    );
  });
}

/** The folder of a release's own code, with the packages of its own lockfile. */
export async function installRelease(commit) {
  const root = join(CACHE, await requireCommit(commit));
  if (existsSync(root)) return root;

  await mkdir(CACHE, { recursive: true });
  const draft = await mkdtemp(`${root}-`);
  try {
    await git('archive', `--output=${join(draft, 'release.tar')}`, commit);
    await run('tar', ['--extract', '--file=release.tar'], { cwd: draft });
    await run('npm', ['ci', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
      cwd: draft,
    });
    await rename(draft, root);
  } catch (error) {
    // Another run may have got there first.
    if (!existsSync(root)) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return root;
}
