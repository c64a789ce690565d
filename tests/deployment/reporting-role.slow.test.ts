import { beforeAll, describe, expect, it } from '@jest/globals';
import { commerceModules as modules } from '#app/modules.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import { provision } from '#platform/database/provision.ts';
import { markAs } from '#platform/database/schema-state.ts';
import { storageOf } from '#platform/modules/description.ts';
import { createDatabase, query } from '#tests/support/database.ts';
import { runSeamline } from '#tests/support/processes.ts';
import { orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';

const REFUSED = { code: '42501' };

const store = useStore();
let url;

const report = (text) => query(url, text);
const makeRole = (DATABASE_URL) => runSeamline(['reporting-role'], { DATABASE_URL });

beforeAll(async () => {
  const order = await placeOrder(store.guest, [[await stockVariant(store), 2]]);
  await orderReaches(store.guest, order, 'PAID');

  const { stdout, stderr } = await makeRole(store.database.url);
  expect(stderr).toBe('');
  url = stdout.trim();
});

describe('the reporting role', () => {
  it('joins the business tables of several modules', async () => {
    const sales = await report(`
      select orders.total = payments.amount as is_paid, lines.quantity, products.name
      from orders.orders
      join payments.payments on payments.order_id = orders.id
      join inventory.lines on lines.order_id = orders.id
      join catalog.variants on variants.id = lines.variant_id
      join catalog.products on products.id = variants.product_id
    `);
    expect(sales).toEqual([{ is_paid: true, quantity: 2, name: 'Test Product' }]);
  });

  it('sees tables in every module, and in no other schema', async () => {
    const seen = await report(`
      select distinct table_schema::text as name from information_schema.columns
      where table_schema not in ('pg_catalog', 'information_schema')
    `);
    expect(seen.map(({ name }) => name).sort()).toEqual(modules.map(({ name }) => name).sort());
  });

  it.each([
    'password_hash from identity.accounts',
    '* from identity.accounts',
    'hash from identity.api_keys',
    'id from identity.sessions',
    'id from identity.mail_links',
    'value from identity.secrets',
    'value from platform.secrets',
    'password from seamline_owner.roles',
    'text from notifications.kept_mail',
    'url from notifications.webhook_endpoints',
    'payload from notifications.inbox',
    'payload from orders.outbox',
    'id from orders.carts',
    'cart_id from orders.orders',
    'payment_token from orders.orders',
    'client_secret from payments.payments',
  ])('cannot select %s', async (what) => {
    await expect(report(`select ${what}`)).rejects.toMatchObject(REFUSED);
  });

  it('is kept from real tables and columns by what modules declare', async () => {
    const declared = modules.flatMap(({ name, confidential = [] }) =>
      confidential.map((entry) => [name, ...entry.split('.')]),
    );
    expect(declared).not.toEqual([]);

    for (const [schema, table, column = '*'] of declared) {
      await expect(report(`select ${column} from ${schema}.${table}`)).rejects.toMatchObject(
        REFUSED,
      );
    }
  });

  it.each([
    `update catalog.products set name = 'Changed'`,
    'delete from orders.orders',
    `insert into pricing.currencies_including_tax values ('EUR')`,
    'truncate catalog.listings',
    'create table catalog.mine (id int)',
    'create table public.mine (id int)',
    'create temporary table mine (id int)',
    'create schema mine',
  ])('cannot %s, even in a transaction that may write', async (statement) => {
    const attempt = withConnection(url, async (_db, client) => {
      await client.query('begin read write');
      await client.query(statement);
    });
    await expect(attempt).rejects.toMatchObject(REFUSED);
  });

  it('reads what later migrations add, except for credentials', async () => {
    const catalog = storageOf(modules.find(({ name }) => name === 'catalog'));
    const later = { ...catalog, migrations: new URL('later-release/', import.meta.url) };
    await provision({ url: store.database.url, directUrl: store.database.url }, later);

    expect(await report('select name from catalog.suppliers')).toEqual([{ name: 'Test Supplier' }]);
    await expect(report('select api_token from catalog.suppliers')).rejects.toMatchObject(REFUSED);
  });

  it('keeps its URL when the command runs again, and loses a copy that data has left', async () => {
    await store.database.query(markAs('shipments', 'fenced'));

    expect((await makeRole(store.database.url)).stdout.trim()).toBe(url);
    await expect(report('select name from shipments.methods')).rejects.toMatchObject(REFUSED);
  });

  it('is not made in a database that holds no store', async () => {
    const empty = await createDatabase();
    const { code, stderr } = await makeRole(empty.url).finally(empty.drop);

    expect(code).toBe(1);
    expect(stderr).toContain('Run "seamline migrate up" first.');
  });
});
