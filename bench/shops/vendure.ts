import { strict as assert } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '../harness/client.ts';
import { startServerProcess } from '../harness/server-process.ts';
import { runSql, type Workbench } from '../harness/workbench.ts';
import { PAGE_SIZE, type ProductSeen, writeCatalog } from './catalog.ts';
import type { Shop } from './shop.ts';

const INSTALLATION = join(tmpdir(), 'seamline-bench', 'vendure');
const SERVER = join(import.meta.dirname, 'vendure-server.cjs');

const PRODUCT = 'id slug name variants { id sku name price currencyCode stockLevel }';

const FILL_CART = `mutation ($inputs: [AddItemInput!]!) {
  addItemsToOrder(inputs: $inputs) { order { id } }
}`;

/** Vendure's five checkout steps go in one request, which is the fewest it can do with. */
const PAY = `mutation ($customer: CreateCustomerInput!) {
  setCustomerForOrder(input: $customer) { __typename }
  setOrderShippingAddress(
    input: { fullName: "Test Buyer", streetLine1: "1 Example Street", city: "Springfield", countryCode: "US" }
  ) { __typename }
  setOrderShippingMethod(shippingMethodId: ["1"]) { __typename }
  transitionOrderToState(state: "ArrangingPayment") { __typename }
  paid: addPaymentToOrder(input: { method: "test", metadata: {} }) { ... on Order { state totalWithTax } }
}`;

interface Product {
  slug: string;
  name: string;
  variants: { sku: string; price: number; stockLevel: string }[];
}

export async function openVendure(workbench: Workbench): Promise<Shop> {
  install();
  const settings = {
    DATABASE_URL: await workbench.createDatabase(),
    ADMIN_PASSWORD: randomUUID(),
    VENDURE_DISABLE_TELEMETRY: 'true',
  };

  const catalog = await writeCatalog(workbench.folder);
  const importer = await startServerProcess([SERVER, INSTALLATION, catalog], settings);
  await importer[Symbol.asyncDispose]();
  await runSql(settings.DATABASE_URL, 'vacuum analyze');

  const variants = await runSql<{ id: number; sku: string }>(
    settings.DATABASE_URL,
    'select id, sku from product_variant',
  );
  const ids = new Map(variants.map(({ id, sku }) => [sku, id]));
  const server = await startServerProcess([SERVER, INSTALLATION], settings);
  const client = new Client(server.url);

  return {
    server,
    async firstPage() {
      const { products } = await client.query<{ products: { items: Product[] } }>(
        `{ products(options: { take: ${PAGE_SIZE} }) { items { ${PRODUCT} } } }`,
      );
      return products.items.map(seen);
    },
    async product(slug) {
      const { product } = await client.query<{ product: Product }>(
        `query ($slug: String!) { product(slug: $slug) { ${PRODUCT} } }`,
        { slug },
      );
      return seen(product);
    },
    async buy(lines) {
      const inputs = lines.map(({ sku, quantity }) => ({
        productVariantId: ids.get(sku),
        quantity,
      }));
      const { headers } = await client.send(FILL_CART, { inputs });

      const emailAddress = `${randomUUID()}@example.com`;
      const { paid } = await client.query<{ paid: { state: string; totalWithTax: number } }>(
        PAY,
        { customer: { emailAddress, firstName: 'Test', lastName: 'Buyer' } },
        { authorization: `Bearer ${String(headers['vendure-auth-token'])}` },
      );
      assert.equal(paid.state, 'PaymentSettled');
      return paid.totalWithTax;
    },
    settle: () => Promise.resolve(),
    async [Symbol.asyncDispose]() {
      await client[Symbol.asyncDispose]();
      await server[Symbol.asyncDispose]();
    },
  };
}

function install(): void {
  if (existsSync(join(INSTALLATION, 'node_modules/@vendure/core'))) return;

  mkdirSync(INSTALLATION, { recursive: true });
  writeFileSync(join(INSTALLATION, 'package.json'), '{ "private": true }');
  execFileSync('npm', ['install', '--prefix', INSTALLATION, '--silent', '@vendure/core@3.7', 'pg']);
}

function seen({ slug, name, variants }: Product): ProductSeen {
  return {
    slug,
    name,
    variants: variants.map(({ sku, price, stockLevel }) => ({
      sku,
      cents: price,
      inStock: stockLevel === 'IN_STOCK',
    })),
  };
}
