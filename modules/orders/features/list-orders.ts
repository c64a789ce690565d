import {
  actsAsStaff,
  cursor,
  customFieldsInput,
  email,
  id,
  type Page,
  pageOf,
  pageSize,
  requireAccount,
  type Sql,
} from 'seamline';
import { z } from 'zod';
import type { Order } from '../domain/order.ts';
import { orderStatus } from '../index.ts';
import type { OrdersScope } from '../scope.ts';
import { countStuckOrders, readNewestOrders } from '../storage/order-reads.ts';

const orderFilter = z.object({
  status: orderStatus.nullish(),
  customerId: id.nullish(),
  number: z
    .string()
    .regex(/^\d{1,18}$/, 'expected an order number such as 1001')
    .nullish(),
  email: email.nullish(),
  placedFrom: z.date().nullish(),
  placedBefore: z.date().nullish(),
  stuck: z.boolean().nullish(),
  customFields: customFieldsInput,
});

export const ordersArguments = z.object({
  first: pageSize,
  after: cursor(z.tuple([z.iso.datetime(), id])),
  filter: orderFilter.nullish(),
});

/** Staff see every order, and a customer their own, newest first. */
export async function listOrders(
  { actor, db, services }: OrdersScope,
  { first, after, filter }: z.output<typeof ordersArguments>,
): Promise<Page<Order>> {
  const own = actsAsStaff(actor, 'orders:read') ? {} : { customerId: requireAccount(actor) };

  const customFields = (column: Sql): Sql | undefined =>
    services.customFields.Order.condition(column, filter?.customFields, { actor });
  const orders = await readNewestOrders(db, { ...filter, ...own, customFields }, after, first + 1);
  return pageOf(orders, first, (order) => [order.placedAt, order.id]);
}

export async function stuckOrderCount({ db }: OrdersScope): Promise<number> {
  return countStuckOrders(db);
}
