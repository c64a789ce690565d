import { inOrderOf, parseStored, type Queries, sql } from 'seamline';
import type { CartContents } from '../domain/cart.ts';
import { storedDestination, storedFieldValues, storedLines } from './stored-shapes.ts';

const CART_COLUMNS = sql`
  id, customer_id, currency, lines, coupon_code, destination, shipping_method_id,
  custom_fields, line_custom_fields
`;

/** Spelled as in the index `orders_live_cart`, so that PostgreSQL can use it. */
const IS_LIVE = sql`status not in ('REJECTED', 'PAYMENT_FAILED', 'CANCELLED')`;

export async function readCarts(
  db: Queries,
  ids: readonly string[],
): Promise<(CartContents | null)[]> {
  const rows = await db.rows<CartContents>(
    sql`select ${CART_COLUMNS} from orders.carts where id = any(${ids})`,
  );
  return inOrderOf(ids, rows.map(cartFrom), (row) => row.id);
}

/** The cart that the customer changed last, of those that have no live order. */
export async function readOpenCartOf(
  db: Queries,
  customerId: string,
): Promise<CartContents | undefined> {
  const row = await db.first<CartContents>(sql`
    select ${CART_COLUMNS} from orders.carts
    where customer_id = ${customerId}
      and not exists (select from orders.orders where cart_id = carts.id and ${IS_LIVE})
    order by updated_at desc
    limit 1
  `);
  return row && cartFrom(row);
}

export async function readAreOrdered(db: Queries, cartIds: readonly string[]): Promise<boolean[]> {
  const rows = await db.rows<{ cartId: string }>(
    sql`select cart_id from orders.orders where cart_id = any(${cartIds}) and ${IS_LIVE}`,
  );
  return inOrderOf(cartIds, rows, (row) => row.cartId).map((row) => row !== null);
}

function cartFrom({ lines, destination, ...row }: CartContents): CartContents {
  return {
    ...row,
    ...parseStored(storedFieldValues, row, 'carts'),
    lines: parseStored(storedLines, lines, 'carts.lines'),
    destination: destination && parseStored(storedDestination, destination, 'carts.destination'),
  };
}
