// Imports 10,000 and then 100,000 variants, each into a new store, and checks what arrived.
// Run it with `npm run bench:import`.
import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { modules } from '#app/modules.ts';
import { openRuntime, type Runtime } from '#app/runtime.ts';
import { sql } from '#platform/database/sql.ts';

const SEAMLINE = fileURLToPath(new URL('../bin/seamline.js', import.meta.url));
const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

const TARGETS = { seconds: 60, megabytes: 500, growth: 12 };

const SIZES = ['S', 'M', 'L', 'XL'];
const SYLLABLES = 'ba ce di fo gu ha ke li mo nu pa re si to vu wa xe yo za bri'.split(' ');
const HEADER =
  'Handle,Title,Body (HTML),Vendor,Type,Tags,Published,Option1 Name,Option1 Value,Variant SKU,' +
  'Variant Grams,Variant Inventory Tracker,Variant Inventory Qty,Variant Price,Image Src\n';

interface Run {
  seconds: number;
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
      const variant = `${size},SKU-${n}-${size},250,shopify,10,${10 + (n % 90)}.99`;
      const image = `https://example.com/${n}-${index}.jpg`;
      yield `product-${n},${index === 0 ? product : ',,,,,,'},${variant},${image}\n`;
    }
  }
}

async function timeImport(file: string, env: NodeJS.ProcessEnv): Promise<Run> {
  const started = performance.now();
  const args = ['--import', REPORT_MEMORY, SEAMLINE, 'import', file];
  const { stderr } = await promisify(execFile)(process.execPath, args, { env });

  const kibibytes = Number(/^peak (\d+)$/m.exec(stderr)?.[1]);
  return { seconds: (performance.now() - started) / 1000, megabytes: (kibibytes * 1024) / 1e6 };
}

async function requireArrived(runtime: Runtime, variants: number): Promise<void> {
  const totals = {
    catalog: sql`select count(*)::int as total from catalog.variants`,
    inventory: sql`select (sum(quantity) / 10)::int as total from inventory.batches`,
  };

  for (const [module, statement] of Object.entries(totals)) {
    const db = runtime.platform.directory.hostOf(module)?.database.pool.db;
    const total = (await db?.first<{ total: number }>(statement))?.total;
    if (total !== variants) throw new Error(`Expected ${variants} in ${module}, but got ${total}.`);
  }
}

async function measure(variants: number): Promise<Run> {
  const folder = await mkdtemp(join(tmpdir(), 'seamline-bench-'));
  await using cleanUp = new AsyncDisposableStack();
  cleanUp.defer(() => rm(folder, { recursive: true }));

  const file = join(folder, 'products.csv');
  await writeFile(file, shopifyExport(variants));

  // This keeps PostgreSQL running, so that making the database is no part of the time.
  const environment = { PATH: process.env.PATH, SEAMLINE_DATA_DIR: join(folder, 'data') };
  const runtime = cleanUp.use(await openRuntime({ environment, modules, background: false }));

  const first = await timeImport(file, environment);
  const again = await timeImport(file, environment);
  await requireArrived(runtime, variants);

  console.log(`${variants} variants: ${describe(first)}; unchanged: ${describe(again)}`);
  return first;
}

function describe({ seconds, megabytes }: Run): string {
  return `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
}

console.log(`${cpus().length} × ${cpus()[0]?.model}`);
const small = await measure(10_000);
const large = await measure(100_000);
const growth = large.seconds / small.seconds;
console.log(`Ten times the rows took ${growth.toFixed(1)} times as long.`);

const reached = { ...large, growth };
for (const name of ['seconds', 'megabytes', 'growth'] as const) {
  if (reached[name] <= TARGETS[name]) continue;
  console.error(`Missed the target of ${TARGETS[name]} for ${name}.`);
  process.exitCode = 1;
}
