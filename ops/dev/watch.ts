import { once } from 'node:events';
import type { Stats } from 'node:fs';
import { relative, sep } from 'node:path';
import { watch } from 'chokidar';
import { messageOf } from '#platform/kernel/errors.ts';

/** An editor that saves several files, or saves one in steps, causes one reload. */
const QUIET_MS = 50;

const SOURCE = /(\.(m?[jt]s|tsx|graphql|gql)|^codegen\.yml|^package(-lock)?\.json)$/;

const NOT_SOURCE = [
  /(^|\/)(\.[^/]+|node_modules|dist|coverage|tests)(\/|$)/,
  /\.test\.\w+$/,
  /^schema(\/|$)|(^|[/.])generated([/.]|$)/,
];

/** Reports the project's source files as they are saved, added or removed. */
export async function watchSource(
  root: string,
  dataDirectory: string,
  onChange: (files: string[]) => void,
): Promise<AsyncDisposable> {
  function ignored(file: string, stats?: Stats): boolean {
    const path = relative(root, file).replaceAll(sep, '/');
    if (path === '') return false;
    if (file === dataDirectory || NOT_SOURCE.some((pattern) => pattern.test(path))) return true;
    return stats?.isFile() === true && !SOURCE.test(path);
  }

  const changed: string[] = [];
  let quiet: NodeJS.Timeout | undefined;

  const watcher = watch(root, { ignored, ignoreInitial: true, ignorePermissionErrors: true });
  watcher.on('error', (error) => console.error(`A file is not watched: ${messageOf(error)}`));
  watcher.on('all', (event, file) => {
    if (event === 'addDir' || event === 'unlinkDir') return;

    changed.push(file);
    clearTimeout(quiet);
    quiet = setTimeout(() => onChange(changed.splice(0)), QUIET_MS);
  });
  await once(watcher, 'ready');

  return {
    [Symbol.asyncDispose]() {
      clearTimeout(quiet);
      return watcher.close();
    },
  };
}
