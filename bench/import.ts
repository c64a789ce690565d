// Imports 10,000 and then 100,000 variants, each into a new store, and checks what arrived.
// Run it with `npm run bench:import`.
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { openWorkbench, runSql, type Workbench } from './harness/workbench.ts';

const SEAMLINE = fileURLToPath(new URL('../bin/seamline.js', import.meta.url));
const REPORT_USAGE = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

const TARGETS = { seconds: 60, megabytes: 500, growth: 12 };

const UNITS_EACH = 10;
const SIZES = ['S', 'M', 'L', 'XL'];
const SYLLABLES = 'ba ce di fo gu ha ke li mo nu pa re si to vu wa xe yo za bri'.split(' ');
const HEADER =
  'Handle,Title,Body (HTML),Vendor,Type,Tags,Published,Option1 Name,Option1 Value,Variant SKU,' +
  'Variant Grams,Variant Inventory Tracker,Variant Inventory Qty,Variant Price,Image Src\n';

interface Run {
  seconds: number;
  /** Of the command alone, without PostgreSQL's. */
  cpuSeconds: number;
  megabytes: number;
}

/** One of 8,000 made-up words, so that search has a vocabulary of a real size to index. */
function word(number: number): string {
  return [1, 20, 400].map((place) => SYLLABLES[Math.floor(number / place) % 20]).join('');
}

function* shopifyExport(variants: number): Generator<string> {
  yield HEADER;
  for (let n = 0; n < variants / SIZES.length; n++) {
    const prose = Array.from({ length: 40 }, (_, at) => word(n * 31 + at * 197)).join(' ');
    const product = `${word(n)} ${word(n * 7)},<p>${prose}</p>,${word(n % 50)},${word(n % 20)},"${word(n % 90)}, sale",true,Size`;

    for (const [index, size] of SIZES.entries()) {
      const variant = `${size},SKU-${n}-${size},250,shopify,${UNITS_EACH},${10 + (n % 90)}.99`;
      const image = `https://example.com/${n}-${index}.jpg`;
      yield `product-${n},${index === 0 ? product : ',,,,,,'},${variant},${image}\n`;
    }
  }
}

/** Runs a command in a process of its own, as an operator would. */
async function run(databaseUrl: string, ...command: string[]): Promise<Run> {
  const started = performance.now();
  const args = ['--import', REPORT_USAGE, SEAMLINE, ...command];
  const env = { PATH: process.env.PATH, DATABASE_URL: databaseUrl };
  const { stderr } = await promisify(execFile)(process.execPath, args, { env });

  const usage = JSON.parse(stderr.trim().split('\n').at(-1) ?? '') as NodeJS.ResourceUsage;
  return {
    seconds: (performance.now() - started) / 1000,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: (usage.maxRSS * 1024) / 1e6,
  };
}

async function requireArrived(databaseUrl: string, expected: number): Promise<void> {
  const [found] = await runSql<{ variants: number; units: number }>(
    databaseUrl,
    `select (select count(*)::int from catalog.variants) as variants,
            (select sum(received)::int from inventory.batches) as units`,
  );
  if (found?.variants === expected && found.units === expected * UNITS_EACH) return;
  throw new Error(`Expected ${expected} stocked variants, but got ${JSON.stringify(found)}.`);
}

async function measure(workbench: Workbench, variants: number): Promise<Run> {
  const file = join(workbench.folder, 'products.csv');
  await writeFile(file, shopifyExport(variants));
  const url = await workbench.createDatabase();
  await run(url, 'migrate');

  const first = await run(url, 'import', file);
  const again = await run(url, 'import', file);
  await requireArrived(url, variants);
  const exported = await run(url, 'export', file);

  console.log(`${variants} variants: import ${describe(first)}`);
  console.log(`  the same file again ${describe(again)}; export ${describe(exported)}`);
  return first;
}

function describe({ seconds, cpuSeconds, megabytes }: Run): string {
  return `${seconds.toFixed(1)} s (${cpuSeconds.toFixed(1)} s of CPU), ${megabytes.toFixed(0)} MB`;
}

console.log(`${cpus().length} × ${cpus()[0]?.model}`);
await using workbench = await openWorkbench();
const small = await measure(workbench, 10_000);
const large = await measure(workbench, 100_000);
const growth = large.seconds / small.seconds;
console.log(`Ten times the rows took ${growth.toFixed(1)} times as long.`);

const reached = { ...large, growth };
for (const name of ['seconds', 'megabytes', 'growth'] as const) {
  if (reached[name] <= TARGETS[name]) continue;
  console.error(`Missed the target of ${TARGETS[name]} for ${name}.`);
  process.exitCode = 1;
}
