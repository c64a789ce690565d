import type { Entry } from '../domain/journal.ts';
import type { Order } from '../domain/order.ts';
import { nextMove, withEntries } from '../domain/saga.ts';
import { statusHistoryOf } from '../domain/status.ts';
import { OrderAwaitsBuyer, OrderStatusChanged } from '../index.ts';
import type { OrdersScope, OrdersWork } from '../scope.ts';
import type { OrdersServices } from '../services.ts';
import { ExpirePayment } from './jobs.ts';

/** Adds entries to an order's journal. The order comes back with what others have added, too. */
export function recordProgress(
  { transact, services }: OrdersScope,
  orderId: string,
  entries: readonly Entry[],
): Promise<Order> {
  return transact(async (work) =>
    addToJournal(work, services, await work.orders.lock(orderId), entries),
  );
}

/** The one way that an order changes. The caller holds its lock. */
export async function addToJournal(
  { orders, events, jobs }: OrdersWork,
  { paymentDeadlineMs }: OrdersServices,
  before: Order,
  entries: readonly Entry[],
): Promise<Order> {
  const after = withEntries(before, entries);
  if (after.journal.length === before.journal.length) return before;

  const changes = statusHistoryOf(after).slice(statusHistoryOf(before).length);
  const order = { ...after, status: changes.at(-1)?.status ?? before.status };
  const orderId = order.id;
  for (const { status } of changes) events.record(OrderStatusChanged.of({ orderId, status }));

  const { kind } = nextMove(order);
  const delayMs = kind === 'wait' ? paymentDeadlineMs : 0;
  if (kind === 'wait') {
    events.record(OrderAwaitsBuyer.of({ orderId }));
    if (order.runner === 'inbox') jobs.schedule(ExpirePayment.of({ orderId }), { delayMs });
  }

  await orders.saveProgress(order, kind === 'settled' ? null : new Date(Date.now() + delayMs));
  return order;
}
