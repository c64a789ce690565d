import { runSql } from '../harness/workbench.ts';
import { skuOf } from './catalog.ts';
import type { SeamlineShop } from './seamline.ts';

/** Each table that an order leaves rows in, and the columns that must differ in each copy. */
const TABLES = {
  'orders.carts': { id: idIn('id') },
  'orders.orders': {
    id: idIn('id'),
    cart_id: idIn('cart_id'),
    number: `nextval(pg_get_serial_sequence('orders.orders', 'number'))`,
    checkout_key: 'md5(checkout_key || copy)',
    email: `copy || email`,
    placed_at: `placed_at - interval '1 year' + copy * interval '10 seconds'`,
  },
  'payments.payments': {
    order_id: idIn('order_id'),
    id: idIn('id'),
    reference: 'reference || copy',
  },
  'payments.test_provider_charges': { order_id: idIn('order_id') },
  'shipments.consignments': { order_id: idIn('order_id') },
  'shipments.shipments': { id: idIn('id'), order_id: idIn('order_id') },
  'inventory.orders': { id: idIn('id') },
  'inventory.lines': { id: idIn('id'), order_id: idIn('order_id') },
  'inventory.allocations': { line_id: idIn('line_id') },
};

/** Gives a store with no orders a past: one real order is delivered, and its rows are copied. */
export async function addOrderHistory(
  shop: SeamlineShop,
  orders: number,
  tables = Object.keys(TABLES) as (keyof typeof TABLES)[],
): Promise<void> {
  const { DATABASE_URL } = shop.settings;
  await deliverOneOrder(shop);

  for (const table of tables) {
    const changes = Object.entries(TABLES[table]).map(([column, value]) => `'${column}', ${value}`);
    await runSql(
      DATABASE_URL,
      `insert into ${table}
       select changed.* from generate_series(1, ${orders - 1}) as copy, ${table} as original,
         lateral (select jsonb_build_object(${changes.join(', ')}) as changes offset 0) as each_copy,
         jsonb_populate_record(original, changes) as changed`,
    );
  }
  await runSql(DATABASE_URL, 'vacuum analyze');
  await runSql(DATABASE_URL, 'checkpoint');
}

async function deliverOneOrder(shop: SeamlineShop): Promise<void> {
  await shop.buy([0, 1].map((product) => ({ sku: skuOf(product, 0), quantity: 1 })));
  await shop.settle();

  const [shipment] = await runSql(shop.settings.DATABASE_URL, 'select id from shipments.shipments');
  await shop.client.query(
    `mutation ($id: ID!) {
      dispatchShipment(input: { id: $id }) { shipment { id } }
      deliverShipment(input: { id: $id }) { shipment { id } }
    }`,
    shipment as object,
    await shop.signInAsStaff(),
  );
  await shop.settle();
}

/** Ids begin with their time, so this gives the copies an order, and all of them a past. */
function idIn(column: string): string {
  return `overlay(${column}::text placing lpad(to_hex(copy), 8, '0') from 1)`;
}
