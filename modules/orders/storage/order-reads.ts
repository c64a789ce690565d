import { anyOf, inOrderOf, join, type Queries, type Sql, sql, unprepared } from 'seamline';
import type { Order } from '../domain/order.ts';
import type { OrderStatus } from '../index.ts';
import { claimedBy, ORDER_COLUMNS, orderFrom, type OrderRow } from './order-rows.ts';

/** A saga that should have moved a minute ago. One that waits for its payment is due at the deadline. */
const IS_STUCK = sql`saga_due_at < now() - interval '1 minute'`;

export interface OrderFilter {
  readonly customerId?: string | null;
  readonly status?: OrderStatus | null;
  readonly number?: string | null;
  readonly email?: string | null;
  readonly placedFrom?: Date | null;
  readonly placedBefore?: Date | null;
  readonly stuck?: boolean | null;
  /** The condition that the custom fields in a column must meet, if there is one. */
  readonly customFields?: (column: Sql) => Sql | undefined;
}

/** An order's `placedAt` and `id`. The id tells apart orders of the same millisecond. */
export type OrderPosition = readonly [string, string];

export async function readOrders(db: Queries, ids: readonly string[]): Promise<(Order | null)[]> {
  const rows = await db.rows<OrderRow>(
    sql`select ${ORDER_COLUMNS} from orders.orders where id = ${anyOf(ids)}`,
  );
  return inOrderOf(ids, rows.map(orderFrom), (order) => order.id);
}

export async function readOrderByCheckoutKey(
  db: Queries,
  key: string,
): Promise<{ order: Order; fingerprint: string | null } | undefined> {
  const row = await db.first<OrderRow & { checkoutFingerprint: string | null }>(
    sql`select ${ORDER_COLUMNS}, checkout_fingerprint from orders.orders where checkout_key = ${key}`,
  );
  return row && { order: orderFrom(row), fingerprint: row.checkoutFingerprint };
}

export async function readNewestOrders(
  db: Queries,
  filter: OrderFilter,
  after: OrderPosition | null,
  limit: number,
): Promise<Order[]> {
  const { customerId, status, number, email, placedFrom, placedBefore, stuck } = filter;

  const conditions = [sql`true`];
  if (status) conditions.push(sql`status = ${status}`);
  if (number) conditions.push(sql`number = ${number}`);
  if (email) conditions.push(sql`email = ${email}`);
  if (placedFrom) conditions.push(sql`placed_at >= ${placedFrom}`);
  if (placedBefore) conditions.push(sql`placed_at < ${placedBefore}`);
  if (stuck) conditions.push(IS_STUCK);
  if (after) conditions.push(sql`(placed_at, id) < (${new Date(after[0])}, ${after[1]})`);

  const onFields = filter.customFields?.(sql`custom_fields`);
  if (onFields) {
    // The index leaves out orders with no values, so the planner is shown whether those can match.
    const onNoValues = filter.customFields?.(sql`'{}'::jsonb`);
    conditions.push(onFields, sql`(custom_fields <> '{}' or ${onNoValues})`);
  }

  const newestFirst = sql`order by placed_at desc, id desc limit ${limit}`;
  const newestWith = (...owner: Sql[]): Sql => sql`
    select ${ORDER_COLUMNS} from orders.orders
    where ${join([...conditions, ...owner], ' and ')} ${newestFirst}
  `;

  // With `or` in their place, neither half would be read by its own index.
  const statement = customerId
    ? sql`(${newestWith(sql`customer_id = ${customerId}`)})
            union all (${newestWith(claimedBy(customerId))}) ${newestFirst}`
    : newestWith();
  const rows = await db.rows<OrderRow>(onFields ? unprepared(statement) : statement);
  return rows.map(orderFrom);
}

export async function countStuckOrders(db: Queries): Promise<number> {
  const row = await db.first<{ count: number }>(
    sql`select count(*)::int from orders.orders where ${IS_STUCK}`,
  );
  return row?.count ?? 0;
}

export async function readStuckOnTemporal(db: Queries): Promise<string[]> {
  const rows = await db.rows<{ id: string }>(
    sql`select id from orders.orders where ${IS_STUCK} and runner = 'temporal' order by saga_due_at`,
  );
  return rows.map(({ id }) => id);
}
