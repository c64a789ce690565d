// Fails if the package exports less than it did, or if the report of its exports is out of date.
import { parseArgs } from 'node:util';
import { checkSurface, REPORT } from './surface/check.ts';

const { values: options } = parseArgs({
  options: { write: { type: 'boolean' }, withdraw: { type: 'boolean' } },
});

const problems = checkSurface(process.cwd(), options);
for (const problem of problems) console.error(problem);

if (problems.length > 0) process.exitCode = 1;
else console.log(`${REPORT} is up to date, and nothing promised is gone.`);
