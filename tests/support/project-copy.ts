import { execFile } from 'node:child_process';
import { cp, mkdtemp, readdir, realpath, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { PACKAGE_ROOT } from '#platform/project/package.ts';

const LEFT_OUT = /^(\.git|\.cache|\.seamline|node_modules|bench|coverage)$/;

/** A copy of the project in a temporary folder, for a test to change. It shares `node_modules`. */
export async function copyProject(folder = '.') {
  const temporary = await realpath(await mkdtemp(join(tmpdir(), 'seamline-copy-')));
  const root = join(temporary, folder);

  for (const name of await readdir(PACKAGE_ROOT)) {
    if (LEFT_OUT.test(name)) continue;
    await cp(join(PACKAGE_ROOT, name), join(root, name), {
      recursive: true,
      filter: (path) => !/^(node_modules|dist)$/.test(basename(path)),
    });
  }
  await symlink(join(PACKAGE_ROOT, 'node_modules'), join(root, 'node_modules'));

  /** Runs Node in the copy with no settings but `env`, and returns `code`, `stdout` and `stderr`. */
  function node(args, env = {}) {
    const options = { cwd: root, env: { PATH: process.env.PATH, ...env } };
    return new Promise((resolve) => {
      execFile(process.execPath, args, options, (error, stdout, stderr) =>
        resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
      );
    });
  }

  return { root, node, [Symbol.asyncDispose]: () => rm(temporary, { recursive: true }) };
}
