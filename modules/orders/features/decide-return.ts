import { id } from 'seamline';
import { z } from 'zod';
import type { OrderReturn } from '../domain/order-return.ts';
import { refusal } from '../domain/refusal.ts';
import type { OrdersScope } from '../scope.ts';
import { readReturns } from '../storage/return-reads.ts';
import type { OrderReturnView } from '../views.ts';
import { remark, returnLinesInput } from './inputs.ts';
import { SettleReturn } from './settle-return.ts';

export const receiveReturnInput = z.object({
  id,
  unfit: returnLinesInput.nullish().transform((lines) => lines ?? []),
  refundShipping: z.boolean().nullish().transform(Boolean),
});

export const rejectReturnInput = z.object({ id, note: remark });

/** Notes that the goods have come back. Restocking and the refund follow in the background. */
export async function receiveReturn(
  scope: OrdersScope,
  { id, ...receipt }: z.output<typeof receiveReturnInput>,
): Promise<OrderReturn> {
  const { orderId } = await requireReturn(scope, id);

  return scope.transact(async ({ orders, returns, cancellations, events, jobs }) => {
    const order = await orders.lock(orderId);
    const orderReturn = await returns.lock(id);
    const before = {
      returns: await returns.of(order),
      cancellations: await cancellations.of(order),
    };
    orderReturn.receive(order, before, receipt);

    events.record(orderReturn.statusChanged());
    jobs.schedule(SettleReturn.of({ returnId: id }));
    return orderReturn;
  });
}

/** Turns a return down. Its units can be asked for again. */
export async function rejectReturn(
  scope: OrdersScope,
  { id, note }: z.output<typeof rejectReturnInput>,
): Promise<OrderReturn> {
  await requireReturn(scope, id);

  return scope.transact(async ({ returns, events }) => {
    const orderReturn = await returns.lock(id);
    orderReturn.reject(note);

    events.record(orderReturn.statusChanged());
    return orderReturn;
  });
}

async function requireReturn({ load }: OrdersScope, id: string): Promise<OrderReturnView> {
  const found = await load(readReturns, id);
  if (!found) throw refusal('RETURN_NOT_FOUND', 'There is no such return.', ['id']);
  return found;
}
