// Adds up Jest's results in a folder. A skipped test fails the run, since nothing here is optional.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder] = process.argv.slice(2);
const runs = readdirSync(folder).map((name) =>
  JSON.parse(readFileSync(join(folder, name), 'utf8')),
);
const total = (count) => runs.reduce((sum, run) => sum + run[count], 0);

const passed = total('numPassedTests');
const failed = total('numFailedTests');
const skipped = total('numTotalTests') - passed - failed;

console.log(`\n${passed} passed, ${failed} failed, ${skipped} skipped`);
if (passed === 0 || failed + skipped > 0) process.exitCode = 1;
