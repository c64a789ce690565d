import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { globSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isClone } from '#ops/generate/own-modules.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import { openTestPostgres } from '../../sdk/testing/postgres.ts';
import { nextStopSignal } from './stop-signal.ts';

/** Runs tests on one PostgreSQL, and returns the runner's exit code. */
export async function runTests(args: readonly string[]): Promise<number> {
  if (isClone(process.cwd())) {
    throw new OperatorError('The tests of Seamline itself are written for Jest. Run "npm test".');
  }

  const options = args.filter((arg) => arg.startsWith('-'));
  const places = args.filter((arg) => !arg.startsWith('-'));
  const files = (places.length > 0 ? places : ['.']).flatMap(testsAt);

  // A signal ends the runner, and this process only once it has stopped PostgreSQL.
  const stop = new AbortController();
  void nextStopSignal().then(() => stop.abort());
  await using postgres = await openTestPostgres();
  if (stop.signal.aborted) return 1;

  const loader = import.meta.resolve('seamline/register');
  const runner = spawn(process.execPath, ['--import', loader, '--test', ...options, ...files], {
    stdio: 'inherit',
    env: { ...process.env, SEAMLINE_TEST_DATABASE_URL: postgres.url },
  });
  stop.signal.addEventListener('abort', () => runner.kill());

  const [code] = (await once(runner, 'exit')) as [number | null];
  return code ?? 1;
}

/** The test files that a file, a folder or a pattern stands for. Node's runner passes with none. */
function testsAt(place: string): string[] {
  const isFolder = statSync(place, { throwIfNoEntry: false })?.isDirectory();
  const pattern = isFolder ? join(place, '**/*.test.{ts,js,mjs}') : place;

  const files = globSync(pattern, { exclude: ['**/node_modules'] });
  if (files.length === 0) throw new OperatorError(`There is no test at ${pattern}.`);
  return files.sort();
}
