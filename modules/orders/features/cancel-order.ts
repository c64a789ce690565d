import type { Refusal } from 'seamline';
import { entryOf } from '../domain/journal.ts';
import type { Order } from '../domain/order.ts';
import { refusal } from '../domain/refusal.ts';
import { isCancellable, isVoid } from '../domain/status.ts';
import { AdvanceSaga } from '../saga/jobs.ts';
import { addToJournal, recordProgress } from '../saga/record-progress.ts';
import { SAGA_STEPS } from '../saga/steps.ts';
import type { OrdersScope } from '../scope.ts';
import { type OrderArguments, requireOwnOrder } from './view-order.ts';

/** Cancels an order that has not left the warehouse. The saga then compensates its other steps. */
export async function cancelOrder(scope: OrdersScope, input: OrderArguments): Promise<Order> {
  const { id } = await requireOwnOrder(scope, input, ['id']);

  let order = await requestCancellation(scope, id);
  if (isCancellable(order)) order = await stopShipment(scope, order);

  if (order.status !== 'CANCELLED') throw notCancellable(order);
  return order;
}

/** The request is stored first, so that the saga carries it out even if this call gets no further. */
function requestCancellation({ transact, services }: OrdersScope, orderId: string): Promise<Order> {
  return transact(async (work) => {
    const order = await work.orders.lock(orderId);
    if (!isCancellable(order)) return order;

    work.jobs.schedule(AdvanceSaga.of({ orderId }));
    return addToJournal(work, services, order, [entryOf({ fact: 'order.cancel_requested' })]);
  });
}

/** Only `shipments` knows whether a dispatch came first, and the caller waits for that answer. */
async function stopShipment(scope: OrdersScope, order: Order): Promise<Order> {
  const finding = await SAGA_STEPS.shipment.compensate(scope.asSystem().contracts, order);
  return recordProgress(scope, order.id, [entryOf(finding)]);
}

function notCancellable({ status }: Order): Refusal {
  const message = isVoid(status)
    ? 'This order has failed, so there is nothing to cancel.'
    : 'This order has left the warehouse, whole or in part. Ask for a return instead.';
  return refusal('ORDER_NOT_CANCELLABLE', message, ['id']);
}
