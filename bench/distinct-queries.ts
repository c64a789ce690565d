// Sends 100,000 queries that all differ, each with its hash as an automatic persisted query, and then
// 500 of nearly the largest size. It fails unless the heap stops growing once the caches are full.
//
//   node --expose-gc bench/distinct-queries.ts
import { hash, randomUUID } from 'node:crypto';
import { mkdtempDisposable } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { request } from 'undici';
import { commerceModules as modules } from '#app/modules.ts';
import { startServer } from '#app/server.ts';

const QUERIES = 100_000;
const LARGE_QUERIES = 500;
const ROUNDS = 5;
const CONNECTIONS = 8;
const MAX_LATE_GROWTH_MB = 10;
const MAX_GROWTH_MB = 250;

const smallQuery = (n: number): string =>
  `query Q${n} { product(slug: "slug-${n}") { id name variants { id price { amount } } } }`;

/** Many short tokens, which make the largest syntax tree for their length. */
function largeQuery(n: number): string {
  const aliases = Array.from(
    { length: 190 },
    (_, alias) => `a${alias}:variants{id sku name price{amount currency}stock{available tracked}}`,
  );
  return `query L${n}{product(slug:"none"){${aliases.join(' ')}}}`;
}

await using folder = await mkdtempDisposable(join(tmpdir(), 'seamline-distinct-queries-'));
await using running = new AsyncDisposableStack();
const environment = {
  PORT: '0',
  SEAMLINE_DATA_DIR: folder.path,
  SEAMLINE_ADMIN_EMAIL: 'staff@example.com',
  SEAMLINE_ADMIN_PASSWORD: randomUUID(),
  SEAMLINE_RATE_LIMIT: 'off',
  SEAMLINE_LOG_LEVEL: 'error',
};
const { url } = running.adopt(await startServer({ environment, modules }), (server) =>
  server.stop(),
);

const atStart = report('at the start');
const afterRounds: number[] = [];
for (let sent = 0; sent < QUERIES; sent += QUERIES / ROUNDS) {
  await sendAll(sent, sent + QUERIES / ROUNDS, smallQuery);
  afterRounds.push(report(`after ${sent + QUERIES / ROUNDS} queries`));
}
await sendAll(0, LARGE_QUERIES, largeQuery);
const afterLarge = report(`after ${LARGE_QUERIES} large queries`);

const lateGrowth = Math.max(...afterRounds) - (afterRounds[0] ?? 0);
const growth = Math.max(...afterRounds, afterLarge) - atStart;
const isBounded = lateGrowth <= MAX_LATE_GROWTH_MB && growth <= MAX_GROWTH_MB;
console.log(
  `The heap grew by ${growth} MB at most, and by ${lateGrowth} MB after the first round: ${isBounded ? 'bounded' : 'NOT bounded'}.`,
);
if (!isBounded) process.exitCode = 1;

async function sendAll(from: number, to: number, queryOf: (n: number) => string): Promise<void> {
  let next = from;
  async function keepSending(): Promise<void> {
    while (next < to) await send(queryOf(next++));
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, keepSending));
}

async function send(query: string): Promise<void> {
  const extensions = { persistedQuery: { version: 1, sha256Hash: hash('sha256', query) } };
  const { body } = await request(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query, extensions }),
  });

  const answer = await body.text();
  if (answer !== '{"data":{"product":null}}') throw new Error(`Unexpected answer: ${answer}`);
}

/** Prints the live heap, and returns it in megabytes. */
function report(moment: string): number {
  if (!globalThis.gc) throw new Error('Run this with node --expose-gc.');
  globalThis.gc();

  const megabytes = Math.round(process.memoryUsage().heapUsed / 1_048_576);
  console.log(`${String(megabytes).padStart(5)} MB ${moment}`);
  return megabytes;
}
