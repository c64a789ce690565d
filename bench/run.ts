// `npm run bench` runs every scenario, and `npm run bench -- NAME…` runs those that it names.
import { readdir } from 'node:fs/promises';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { openWorkbench, type Workbench } from './harness/workbench.ts';

const SCENARIOS = new URL('./scenarios/', import.meta.url);

const known = (await readdir(SCENARIOS)).map((file) => basename(file, '.ts'));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;

const unknown = chosen.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no scenario "${unknown}". Expected one of ${known.join(', ')}.`);
  process.exit(1);
}

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`);

for (const name of chosen) {
  const scenario = (await import(new URL(`${name}.ts`, SCENARIOS).href)) as {
    default: (workbench: Workbench) => Promise<void>;
  };

  console.log(`\n== ${name}`);
  await using workbench = await openWorkbench();
  await scenario.default(workbench);
}
