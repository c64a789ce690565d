// Erasure forgets who placed an order, in every module, and keeps the books: lines, amounts, history.

import { defineJob, email, id, MINUTE_MS } from 'seamline';
import { z } from 'zod';
import { withoutPersonal } from '../domain/custom-fields.ts';
import { OrderErased } from '../index.ts';
import type { OrdersScope, OrdersWork } from '../scope.ts';
import type { GuestErasureView } from '../views.ts';

const BATCH_SIZE = 1000;

export const eraseGuestInput = z.object({ email });

export const EraseCustomer = defineJob('orders.EraseCustomer', {
  version: 1,
  key: 'customerId',
  data: z.object({ customerId: id }),
});

/** For the modules that `orders` calls. Those that call it listen to `OrderErased`. */
export const EraseCopies = defineJob('orders.EraseShippingAddress', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id }),
});

/** Erases a guest's finished orders. Open orders are only counted. */
export async function eraseGuest(
  scope: OrdersScope,
  guest: z.output<typeof eraseGuestInput>,
): Promise<GuestErasureView> {
  return scope.transact(async (work) => {
    const orderIds = await work.buyers.eraseFinishedOfGuest(guest.email);
    await eraseRest(work, scope.services, orderIds);

    return {
      erasedOrderCount: orderIds.length,
      openOrderCount: await work.buyers.countOrdersOfGuest(guest.email),
    };
  });
}

/** An order whose saga is under way keeps its address until that has settled, so this comes back. */
export function eraseCustomer(
  { transact, services }: OrdersScope,
  customerId: string,
): Promise<void> {
  return transact(async (work) => {
    const { buyers, carts, jobs } = work;
    await carts.removeAllOf(customerId);
    await eraseRest(work, services, await buyers.eraseSettledOfCustomer(customerId));

    if (await buyers.hasUnerasedOrders(customerId)) {
      jobs.schedule(EraseCustomer.of({ customerId }), { delayMs: MINUTE_MS });
    } else {
      await buyers.forgetVerified(customerId);
    }
  });
}

export async function eraseCopies({ contracts }: OrdersScope, orderId: string): Promise<void> {
  await contracts.shipments.eraseAddress({ orderId });
  await contracts.pricing.forgetBuyer({ orderId });
}

/** An order that format version 1 erased has digests of its buyer's address left, here and elsewhere. */
export async function finishErasures({ transact, services }: OrdersScope): Promise<void> {
  let count: number;
  do {
    count = await transact(async (work) => {
      const orderIds = await work.buyers.eraseHalfErased(BATCH_SIZE);
      await eraseRest(work, services, orderIds);
      return orderIds.length;
    });
  } while (count === BATCH_SIZE);
}

/** Erases the personal custom fields of these orders, and has other modules erase their copies. */
async function eraseRest(
  { orders, events, jobs }: OrdersWork,
  { customFields }: OrdersScope['services'],
  orderIds: readonly string[],
): Promise<void> {
  for (const values of await orders.customFieldsOf(orderIds)) {
    await orders.saveCustomFields(values.id, withoutPersonal(customFields, values));
  }

  for (const orderId of orderIds) {
    events.record(OrderErased.of({ orderId }));
    jobs.schedule(EraseCopies.of({ orderId }));
  }
}
