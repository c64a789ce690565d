import { customFieldsInput, id } from 'seamline';
import { z } from 'zod';
import { withoutPersonal } from '../domain/custom-fields.ts';
import type { Order } from '../domain/order.ts';
import type { OrdersScope } from '../scope.ts';
import { requireOwnOrder } from './view-order.ts';

export const updateOrderInput = z.object({ id, customFields: customFieldsInput });

/** Changes an order's custom fields. Its prices stay as they were agreed. */
export async function updateOrder(
  scope: OrdersScope,
  { id, customFields: changes }: z.output<typeof updateOrderInput>,
): Promise<Order> {
  const { actor, services } = scope;
  await requireOwnOrder(scope, { id }, ['id']);

  return scope.transact(async ({ orders }) => {
    const order = await orders.lock(id);
    const customFields = services.customFields.Order.apply(order.customFields, changes, { actor });
    const changed = { ...order, customFields };

    // Nothing would erase it a second time.
    const kept = order.email === null ? withoutPersonal(services.customFields, changed) : changed;
    await orders.saveCustomFields(id, kept);
    return { ...order, ...kept };
  });
}
