import { type FieldPath, id, parseInput, type Permission } from 'seamline';
import { z } from 'zod';
import { mayOpenOrder } from '../access.ts';
import type { Order } from '../domain/order.ts';
import { refusal } from '../domain/refusal.ts';
import type { OrdersScope } from '../scope.ts';
import { readOrders } from '../storage/order-reads.ts';

export const orderArguments = z.object({ id, secret: z.string().max(200).nullish() });

type OrderArguments = z.output<typeof orderArguments>;

/** Another's order reads as one that does not exist. */
export async function viewOrder(scope: OrdersScope, args: unknown): Promise<Order | null> {
  return findOrder(scope, parseInput(orderArguments, args), 'orders:read');
}

/** An order that the caller may change. */
export async function requireOwnOrder(
  scope: OrdersScope,
  args: OrderArguments,
  field: FieldPath,
): Promise<Order> {
  const order = await findOrder(scope, args, 'orders:write');
  if (!order) throw refusal('ORDER_NOT_FOUND', 'There is no such order.', field);
  return order;
}

async function findOrder(
  scope: OrdersScope,
  { id, secret }: OrderArguments,
  permission: Permission,
): Promise<Order | null> {
  const order = await scope.load(readOrders, id);
  return order && mayOpenOrder(scope, order, secret, permission) ? order : null;
}
