import { id } from 'seamline';
import { z } from 'zod';
import { OrderReturn } from '../domain/order-return.ts';
import { requireReturnable } from '../domain/returnable.ts';
import type { OrdersScope } from '../scope.ts';
import { remark, returnLinesInput } from './inputs.ts';
import { orderArguments, requireOwnOrder } from './view-order.ts';

export const requestReturnInput = z.object({
  orderId: id,
  secret: orderArguments.shape.secret,
  lines: returnLinesInput.min(1, 'expected at least one line'),
  reason: remark,
  refundTo: z
    .enum(['ORIGINAL', 'STORE_CREDIT'])
    .nullish()
    .transform((to) => to ?? 'ORIGINAL'),
});

/** Asks to send back units that have been dispatched. Nothing moves until staff receive it. */
export async function requestReturn(
  scope: OrdersScope,
  { orderId, secret, ...request }: z.output<typeof requestReturnInput>,
): Promise<OrderReturn> {
  await requireOwnOrder(scope, { id: orderId, secret }, ['orderId']);

  return scope.transact(async ({ orders, returns, cancellations, events }) => {
    const order = await orders.lock(orderId);
    const sale = {
      order,
      partlyDispatched: await orders.partlyDispatchedOf(order),
      returns: await returns.of(order),
      cancellations: await cancellations.of(order),
    };
    requireReturnable(sale, request.lines);

    const orderReturn = new OrderReturn(order, request);
    returns.add(orderReturn);
    events.record(orderReturn.statusChanged());
    return orderReturn;
  });
}
