// Sends the costliest requests that the limits admit, one at a time and as a guest, while it asks
// each process whether it is ready. It fails if one answers late or holds too much memory.
//
//   npm run bench:limits [-- MODULE…]    the modules to extract, each in a run of its own
import { strict as assert } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import { request } from 'undici';
import { type ServerProcess, startServerProcess } from '../harness/server-process.ts';
import { openWorkbench } from '../harness/workbench.ts';
import { newStore, openSeamline, runSeamline, SEAMLINE } from '../shops/seamline.ts';
import { stockLargestCatalog } from './catalog.ts';
import { type CostlyRequest, REQUESTS } from './requests.ts';

const MAX_READY_MS = 250;
const MAX_MEGABYTES = 500;
const PROBE_PAUSE_MS = 10;
/** A query is compiled when it comes the second time. */
const REPEATS = 3;

const extracted = process.argv.length > 2 ? process.argv.slice(2) : ['inventory', 'catalog'];

await using workbench = await openWorkbench();
const settings = { ...(await newStore(workbench)), SEAMLINE_RATE_LIMIT: 'on' };
await runSeamline(['migrate', 'up'], settings);
{
  await using shop = await openSeamline(settings);
  await stockLargestCatalog(shop);
}

const isMet = [await runLayout(undefined)];
for (const module of extracted) isMet.push(await runLayout(module));

const verdict = isMet.every(Boolean) ? 'met' : 'NOT met';
console.log(`\nReady within ${MAX_READY_MS} ms, and under ${MAX_MEGABYTES} MB: ${verdict}.`);
if (!isMet.every(Boolean)) process.exitCode = 1;

async function runLayout(module: string | undefined): Promise<boolean> {
  await using running = new AsyncDisposableStack();
  const start = async (...flags: string[]): Promise<ServerProcess> =>
    running.use(await startServerProcess([SEAMLINE, 'start', ...flags], settings));

  const gateway = await start();
  const servers = [gateway];
  if (module) {
    const own = await start('--module', module);
    servers.push(own);
    await runSeamline(['extract', module, '--url', own.url, '--force'], settings);
    running.defer(() => runSeamline(['retract', module], settings));
  }

  console.log(`\n== ${module ? `${module} extracted` : 'one process'}`);
  // The first probe opens a connection for each module.
  await Promise.all(servers.map(probe));

  let isMet = true;
  for (const costly of REQUESTS) {
    const { outcome, tookMs, readyMs } = await sendWhileProbing(costly, gateway, servers);
    const megabytes = Math.max(...servers.map((server) => server.peakMegabytes()));
    const isMissed = readyMs > MAX_READY_MS || megabytes > MAX_MEGABYTES;
    isMet &&= !isMissed;

    const figures = `${whole(tookMs)} ms   ready in ${whole(readyMs)} ms ${whole(megabytes)} MB`;
    console.log(
      `  ${costly.name.padEnd(36)}${outcome.padEnd(24)}${figures}${isMissed ? '  MISSED' : ''}`,
    );
  }
  return isMet;
}

async function sendWhileProbing(
  costly: CostlyRequest,
  gateway: ServerProcess,
  servers: readonly ServerProcess[],
): Promise<{ outcome: string; tookMs: number; readyMs: number }> {
  const sent = new AbortController();
  const probing = servers.map((server) => slowestProbe(server, sent.signal));
  const startedAt = performance.now();

  // Parsed afterwards, so that this process does not delay its own probes.
  const answers: ArrayBuffer[] = [];
  try {
    for (let n = 0; n < REPEATS; n++) answers.push(await send(gateway, costly));
  } finally {
    sent.abort();
  }

  const tookMs = (performance.now() - startedAt) / REPEATS;
  const readyMs = Math.max(...(await Promise.all(probing)));
  const outcomes = new Set(answers.map((answer) => outcomeOf(costly, answer)));
  return { outcome: [...outcomes].join(', '), tookMs, readyMs };
}

async function send({ url }: ServerProcess, costly: CostlyRequest): Promise<ArrayBuffer> {
  const { statusCode, body } = await request(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: costly.query, variables: costly.variables }),
  });
  if (statusCode !== 200) assert.fail(`${costly.name} got ${statusCode}: ${await body.text()}`);
  return body.arrayBuffer();
}

function outcomeOf({ name, stoppedBy = /^$/ }: CostlyRequest, answer: ArrayBuffer): string {
  const { data, errors } = JSON.parse(Buffer.from(answer).toString()) as {
    data?: unknown;
    errors?: { extensions: { limit?: string } }[];
  };
  const limit = errors?.[0]?.extensions.limit ?? '';

  assert.notEqual(data, undefined, `${name} did not run: ${JSON.stringify(errors?.[0])}`);
  assert.match(limit, stoppedBy, `${name} met ${limit ? `the ${limit}` : 'no'} limit.`);
  return limit ? `stopped: ${limit}` : `${(answer.byteLength / 1e6).toFixed(1)} MB`;
}

async function slowestProbe(server: ServerProcess, until: AbortSignal): Promise<number> {
  let slowest = 0;
  while (!until.aborted) {
    slowest = Math.max(slowest, await probe(server));
    await sleep(PROBE_PAUSE_MS);
  }
  return slowest;
}

async function probe({ url }: ServerProcess): Promise<number> {
  const startedAt = performance.now();
  const { statusCode, body } = await request(new URL('/health/ready', url));
  await body.dump();

  assert.equal(statusCode, 200);
  return performance.now() - startedAt;
}

function whole(figure: number): string {
  return figure.toFixed(0).padStart(5);
}
