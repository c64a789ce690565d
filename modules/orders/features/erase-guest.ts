import { z } from 'zod';
import { requireStaff } from '#platform/kernel/actor.ts';
import { email, id, parseInput } from '#platform/kernel/input.ts';
import { defineJob } from '#platform/kernel/message.ts';
import type { OrdersScope } from '../scope.ts';
import type { GuestErasureView } from '../views.ts';

const eraseGuestInput = z.object({ email });

/** `shipments` has a copy of the order's address. */
export const EraseShippingAddress = defineJob('orders.EraseShippingAddress', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id }),
});

/** Forgets who placed a guest's finished orders, and keeps the books. Open orders are only counted. */
export async function eraseGuest(scope: OrdersScope, input: unknown): Promise<GuestErasureView> {
  requireStaff(scope.actor);
  const guest = parseInput(eraseGuestInput, input);

  return scope.transact(async ({ orders, returns, jobs }) => {
    const orderIds = await orders.eraseFinishedOfGuest(guest.email);
    await returns.eraseWordsOfOrders(orderIds);
    for (const orderId of orderIds) jobs.schedule(EraseShippingAddress.of({ orderId }));

    return {
      erasedOrderCount: orderIds.length,
      openOrderCount: await orders.countOfGuest(guest.email),
    };
  });
}
