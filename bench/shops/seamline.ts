import { strict as assert } from 'node:assert';
import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { commerceModules as modules } from '#app/modules.ts';
import { Client, type Headers } from '../harness/client.ts';
import { startServerProcess } from '../harness/server-process.ts';
import { runSql, type Workbench } from '../harness/workbench.ts';
import { PAGE_SIZE, PRODUCTS, type ProductSeen, writeCatalog } from './catalog.ts';
import type { Line, Shop } from './shop.ts';

export const SEAMLINE = join(import.meta.dirname, '../../bin/seamline.js');

const POLL_MS = 25;

const PRODUCT =
  'id slug name variants { id sku name price { amount currency } stock { available } }';

const FILL_CART = `mutation ($lines: [CartLineInput!]!) {
  createCart(input: { lines: $lines }) { cart { id } errors { message } }
}`;

const PLACE_ORDER = `mutation ($input: PlaceOrderInput!) {
  placeOrder(input: $input) { order { id } secret errors { message } }
}`;

const TRACK = `query ($id: ID!, $secret: String) {
  order(id: $id, secret: $secret) { status total { amount } }
}`;

export type Settings = Readonly<Record<string, string>> & { DATABASE_URL: string };

interface Product {
  slug: string;
  name: string;
  variants: { sku: string; price: { amount: string }; stock: { available: number } }[];
}

export interface SeamlineShop extends Shop {
  readonly client: Client;
  readonly settings: Settings;
  /** These two return the headers of the account. */
  signUp(): Promise<Headers>;
  signInAsStaff(): Promise<Headers>;
  /** Returns the cart's id. */
  fillCart(lines: readonly Line[], headers?: Headers): Promise<string>;
  /** Places the order, and asks every `pollMs` until it is paid. Returns the cents that were paid. */
  pay(cartId: string, pollMs: number, headers?: Headers): Promise<number>;
}

/** The settings of a production store on a new database. */
export async function newStore(workbench: Workbench): Promise<Settings> {
  return {
    NODE_ENV: 'production',
    DATABASE_URL: await workbench.createDatabase(),
    PORT: '0',
    SEAMLINE_SECRET: randomUUID(),
    SEAMLINE_ADMIN_EMAIL: 'staff@example.com',
    SEAMLINE_ADMIN_PASSWORD: randomUUID(),
    SEAMLINE_PAYMENT_PROVIDER: 'test',
    SEAMLINE_RATE_LIMIT: 'off',
    SEAMLINE_LOG_LEVEL: 'error',
  };
}

export async function stockedStore(workbench: Workbench, products = PRODUCTS): Promise<Settings> {
  const settings = await newStore(workbench);
  await runSeamline(['import', await writeCatalog(workbench.folder, products)], settings);
  await runSql(settings.DATABASE_URL, 'vacuum analyze');
  return settings;
}

export async function runSeamline(args: readonly string[], settings: Settings): Promise<void> {
  await promisify(execFile)(process.execPath, [SEAMLINE, ...args], { env: settings });
}

export async function openSeamline(settings: Settings): Promise<SeamlineShop> {
  const variants = await runSql<{ id: string; sku: string }>(
    settings.DATABASE_URL,
    'select id, sku from catalog.variants',
  );
  const ids = new Map(variants.map(({ id, sku }) => [sku, id]));
  const server = await startServerProcess([SEAMLINE, 'start'], settings);
  const client = new Client(server.url);

  const shop: SeamlineShop = {
    server,
    client,
    settings,
    async firstPage() {
      const { products } = await client.query<{ products: { nodes: Product[] } }>(
        `{ products(first: ${PAGE_SIZE}) { nodes { ${PRODUCT} } } }`,
      );
      return products.nodes.map(seen);
    },
    async product(slug) {
      const { product } = await client.query<{ product: Product }>(
        `query ($slug: String!) { product(slug: $slug) { ${PRODUCT} } }`,
        { slug },
      );
      return seen(product);
    },
    signUp: () =>
      enter(client, 'signUp', {
        email: `${randomUUID()}@example.com`,
        password: randomUUID(),
        name: 'Test Buyer',
      }),
    signInAsStaff: () =>
      enter(client, 'signIn', {
        email: settings.SEAMLINE_ADMIN_EMAIL,
        password: settings.SEAMLINE_ADMIN_PASSWORD,
      }),
    async fillCart(wanted, headers) {
      const lines = wanted.map(({ sku, quantity }) => ({ variantId: ids.get(sku), quantity }));
      const { createCart } = await client.query<{ createCart: { cart: { id: string } } }>(
        FILL_CART,
        { lines },
        headers,
      );
      return createCart.cart.id;
    },
    pay: (cartId, pollMs, headers) => pay(client, cartId, pollMs, headers),
    buy: async (lines) => shop.pay(await shop.fillCart(lines), POLL_MS),
    settle: () => settle(settings),
    async [Symbol.asyncDispose]() {
      await client[Symbol.asyncDispose]();
      await server[Symbol.asyncDispose]();
    },
  };

  await shop.settle();
  return shop;
}

async function enter(client: Client, way: 'signUp' | 'signIn', input: object): Promise<Headers> {
  const type = way === 'signUp' ? 'SignUpInput' : 'SignInInput';
  const { granted } = await client.query<{ granted: { accessToken: string } }>(
    `mutation ($input: ${type}!) { granted: ${way}(input: $input) { accessToken } }`,
    { input },
  );
  return { authorization: `Bearer ${granted.accessToken}` };
}

async function pay(client: Client, cartId: string, pollMs: number, headers = {}): Promise<number> {
  const input = {
    cartId,
    idempotencyKey: randomUUID(),
    email: `${randomUUID()}@example.com`,
    paymentToken: 'test_approve',
    shippingAddress: {
      name: 'Test Buyer',
      street: '1 Example Street',
      city: 'Springfield',
      country: 'US',
    },
  };
  const { placeOrder } = await client.query<{
    placeOrder: { order: { id: string }; secret: string | null };
  }>(PLACE_ORDER, { input }, headers);

  for (;;) {
    await sleep(pollMs);
    const { order } = await client.query<{ order: { status: string; total: { amount: string } } }>(
      TRACK,
      { id: placeOrder.order.id, secret: placeOrder.secret },
      headers,
    );
    if (order.status === 'PAID') return centsIn(order.total.amount);
    assert.match(order.status, /^(PENDING|CONFIRMED)$/);
  }
}

/** Waits until every event has been sent, and every message that is due or under way is handled. */
async function settle({ DATABASE_URL }: Settings): Promise<void> {
  const unfinished = modules.flatMap(({ name }) => [
    `select from ${name}.outbox where sent_at is null`,
    `select from ${name}.inbox where status = 'pending' and run_at < now() + interval '10 seconds'
       and type <> 'platform.Tick'`,
  ]);
  const statement = `${unfinished.join(' union all ')} limit 1`;

  while ((await runSql(DATABASE_URL, statement)).length > 0) await sleep(POLL_MS);
}

function centsIn(amount: string): number {
  return Number(amount.replace('.', ''));
}

function seen({ slug, name, variants }: Product): ProductSeen {
  return {
    slug,
    name,
    variants: variants.map(({ sku, price, stock }) => ({
      sku,
      cents: centsIn(price.amount),
      inStock: stock.available > 0,
    })),
  };
}
