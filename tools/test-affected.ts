// Runs the tests that the changes since a branch can reach. With --list, it only names them.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { loadProject } from '#app/project.ts';
import { affectedTests } from './affected.ts';

const { values: options } = parseArgs({
  options: { since: { type: 'string', default: 'main' }, list: { type: 'boolean' } },
});

const { modules } = await loadProject();
const affected = affectedTests(changesSince(options.since), allTests(), modules);

if (affected.length === 0) {
  console.error(`No test is affected by the changes since ${options.since}.`);
} else if (options.list) {
  console.log(affected.join('\n'));
} else {
  const args = ['test', '--', '--config=tests/separate.config.js', '--runTestsByPath', ...affected];
  process.exitCode = spawnSync('npm', args, { stdio: 'inherit' }).status ?? 1;
}

/** Committed or not, and both ends of a move. */
function changesSince(branch: string): string[] {
  try {
    return [
      ...output('git', 'diff', '-z', '--name-only', '--no-renames', '--merge-base', branch, '--'),
      ...output('git', 'ls-files', '-z', '--others', '--exclude-standard'),
    ];
  } catch {
    console.error(`Git cannot compare with "${branch}". Name a branch or commit with --since.`);
    process.exit(1);
  }
}

/** Those of the suites that need only Node and npm. */
function allTests(): Map<string, string> {
  const paths = ['test', 'test:slow']
    .flatMap((suite) => output('npm', 'run', '--silent', suite, '--', '--listTests'))
    .sort();
  return new Map(paths.map((path) => [relative('.', path), readFileSync(path, 'utf8')]));
}

function output(program: string, ...args: string[]): string[] {
  const text = execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });
  return text.split(/[\0\n]/).filter(Boolean);
}
