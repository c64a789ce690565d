import { execFileSync } from 'node:child_process';
import { mkdir, mkdtemp, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PACKAGE_ROOT } from '#platform/project/package.ts';

export async function writeFiles(root, contents) {
  for (const [path, content] of Object.entries(contents)) {
    await mkdir(dirname(join(root, path)), { recursive: true });
    await writeFile(join(root, path), content);
  }
}

/** Commits all that is in `root`, which becomes a repository if it is none. */
export function commitAll(root, daysAgo = 0) {
  const date = new Date(Date.now() - daysAgo * 86_400_000).toISOString();
  const env = { PATH: process.env.PATH, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
  const git = (...args) =>
    execFileSync('git', args, { cwd: root, env, stdio: 'pipe', encoding: 'utf8' });

  git('init');
  git('add', '.');
  git('-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Change');
  return git('rev-parse', 'HEAD').trim();
}

/** A team's project in a temporary folder, with this Seamline linked into its `node_modules`. */
export async function teamProject(files) {
  const root = await realpath(await mkdtemp(join(tmpdir(), 'seamline-team-')));
  const write = (contents) => writeFiles(root, contents);

  await write({
    'package.json': JSON.stringify({ name: 'shop', type: 'module' }),
    '.gitignore': 'node_modules',
    ...files,
  });
  await mkdir(join(root, 'node_modules'), { recursive: true });
  await symlink(PACKAGE_ROOT, join(root, 'node_modules/seamline'));

  return { root, write, [Symbol.asyncDispose]: () => rm(root, { recursive: true }) };
}
