import { strict as assert } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import { MAX_PAGE_SIZE } from '#platform/kernel/pages.ts';
import type { Headers } from '../harness/client.ts';
import { compare, type Workload } from '../harness/load.ts';
import { report } from '../harness/report.ts';
import { runSql, type Workbench } from '../harness/workbench.ts';
import { PAGE_SIZE } from '../shops/catalog.ts';
import { addOrderHistory } from '../shops/order-history.ts';
import { openSeamline, type SeamlineShop, stockedStore } from '../shops/seamline.ts';
import { checkout, listing, lookup } from '../shops/shop.ts';

const PRODUCTS = Number(process.env.BENCH_PRODUCTS ?? 100_000);
const ORDERS = Number(process.env.BENCH_ORDERS ?? 1_000_000);

/** PostgreSQL's connections report their statistics at least this often. */
const STATISTICS_MS = 11_000;
const LARGE_TABLE_ROWS = 10_000;

export default async function atScale(workbench: Workbench): Promise<void> {
  await using small = await openSeamline(await stockedStore(workbench));
  await using large = await openSeamline(await stockedStore(workbench, PRODUCTS));
  await addOrderHistory(large, ORDERS);
  console.log(`Large is ${PRODUCTS} products and ${ORDERS} orders.`);

  const lastPages = {
    products: await lastCursor(large, 'products'),
    orders: await lastCursor(large, 'orders'),
  };
  const scannedBefore = await rowsScanned(large);

  report('20 products', await compare({ large: listing(large), small: listing(small) }));
  report('One product', await compare({ large: lookup(large, PRODUCTS), small: lookup(small) }));
  report('Checkout', await compare({ large: checkout(large), small: checkout(small) }));

  const staff = await large.signInAsStaff();
  for (const [field, cursor] of Object.entries(lastPages)) {
    const page = (after: string | null): Workload => pageAt(large, field, after, staff);
    report(`A page of ${field}`, await compare({ last: page(cursor), first: page(null) }));
  }

  const scanned = [...(await rowsScanned(large))].filter(
    ([table, rows]) => rows > (scannedBefore.get(table) ?? Infinity),
  );
  console.log(`\nLarge tables scanned: ${scanned.map(([table]) => table).join(', ') || 'none'}`);
}

interface Connection {
  nodes: unknown[];
  pageInfo: { hasNextPage: boolean; endCursor: string };
}

async function readPage(
  { client }: SeamlineShop,
  field: string,
  variables: { first: number; after: string | null },
  headers: Headers,
): Promise<Connection> {
  const { page } = await client.query<{ page: Connection }>(
    `query ($first: Int, $after: String) {
      page: ${field}(first: $first, after: $after) { nodes { id } pageInfo { hasNextPage endCursor } }
    }`,
    variables,
    headers,
  );
  return page;
}

/** Walks the whole list, to the cursor near its end. */
async function lastCursor(shop: SeamlineShop, field: string): Promise<string | null> {
  const staff = await shop.signInAsStaff();

  for (let after: string | null = null; ;) {
    const { pageInfo } = await readPage(shop, field, { first: MAX_PAGE_SIZE, after }, staff);
    if (!pageInfo.hasNextPage) return after;
    after = pageInfo.endCursor;
  }
}

function pageAt(
  shop: SeamlineShop,
  field: string,
  after: string | null,
  headers: Headers,
): Workload {
  return {
    async once() {
      const { nodes } = await readPage(shop, field, { first: PAGE_SIZE, after }, headers);
      assert.equal(nodes.length, PAGE_SIZE);
    },
  };
}

/** For each large table, the rows that sequential scans have read. */
async function rowsScanned({ settings }: SeamlineShop): Promise<Map<string, number>> {
  await sleep(STATISTICS_MS);
  const tables = await runSql<{ name: string; rows: string }>(
    settings.DATABASE_URL,
    `select relid::regclass::text as name, seq_tup_read as rows from pg_stat_user_tables
     where n_live_tup > ${LARGE_TABLE_ROWS}`,
  );
  return new Map(tables.map(({ name, rows }) => [name, Number(rows)]));
}
