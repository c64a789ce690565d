// Fails unless each test file is run by exactly one of the npm scripts that are named.
import { execFileSync } from 'node:child_process';
import { globSync } from 'node:fs';
import { relative } from 'node:path';

const suites = process.argv.slice(2).map((name) => ({ name, files: filesOf(name) }));

// An example is a project, which runs its tests itself.
const files = globSync('**/*.test.{ts,js,mjs}', { exclude: ['**/node_modules', 'examples'] });

for (const file of files) {
  const names = suites.filter((suite) => suite.files.includes(file)).map(({ name }) => name);
  if (names.length === 1) continue;

  console.error(`${file} is run by ${names.join(' and ') || 'no suite'}. See tests/suites.js.`);
  process.exitCode = 1;
}
if (!process.exitCode) console.log(`Each of ${files.length} test files is in one suite.`);

function filesOf(script) {
  const listed = execFileSync('npm', ['run', '--silent', script, '--', '--listTests', '--json']);
  return JSON.parse(listed).map((path) => relative('.', path));
}
