import { DAY_MS } from 'seamline';
import { type Entry, entryOf } from '../domain/journal.ts';
import type { Order } from '../domain/order.ts';
import { awaitsBank, nextMove, postponedCompensations, withEntries } from '../domain/saga.ts';
import { statusHistoryOf } from '../domain/status.ts';
import { OrderAwaitsBank, OrderAwaitsBuyer, OrderStatusChanged } from '../index.ts';
import type { OrdersScope, OrdersWork } from '../scope.ts';
import type { OrdersServices } from '../services.ts';
import { ExpirePayment, ResumeCompensation } from './jobs.ts';

/** No bank takes this long, so the saga then shows as stuck. It goes on waiting all the same. */
const BANK_PATIENCE_MS = 30 * DAY_MS;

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
  work: OrdersWork,
  services: OrdersServices,
  before: Order,
  entries: readonly Entry[],
): Promise<Order> {
  let after = withEntries(before, entries);
  if (after.journal.length === before.journal.length) return before;

  if (after.mustPayAtOnce && nextMove(after).kind === 'wait') {
    after = withEntries(after, [entryOf({ fact: 'payment.over_limit' })]);
  }

  const changes = statusHistoryOf(after).slice(statusHistoryOf(before).length);
  const order = { ...after, status: changes.at(-1)?.status ?? before.status };
  for (const { status } of changes) {
    work.events.record(OrderStatusChanged.of({ orderId: order.id, status }));
  }

  for (const module of postponedCompensations(order)) {
    if (postponedCompensations(before).includes(module)) continue;

    // A key of its own, so that it does not wait behind another module's.
    const step = `${order.id}/${module}`;
    work.jobs.schedule(ResumeCompensation.of({ step, orderId: order.id, module }));
  }

  const { kind } = nextMove(order);
  const delayMs = kind === 'wait' ? beginWait(work, services, before, order) : 0;
  await work.orders.saveProgress(order, kind === 'settled' ? null : new Date(Date.now() + delayMs));
  return order;
}

/** Says what the order waits for, and returns for how long that is in order. */
function beginWait(
  { events, jobs }: OrdersWork,
  { paymentDeadlineMs }: OrdersServices,
  before: Order,
  order: Order,
): number {
  const orderId = order.id;
  if (nextMove(before).kind !== 'wait') events.record(OrderAwaitsBuyer.of({ orderId }));

  if (awaitsBank(order)) {
    events.record(OrderAwaitsBank.of({ orderId }));
    return BANK_PATIENCE_MS;
  }

  if (order.runner === 'inbox') {
    jobs.schedule(ExpirePayment.of({ orderId }), { delayMs: paymentDeadlineMs });
  }
  return paymentDeadlineMs;
}
