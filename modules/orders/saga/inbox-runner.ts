import { type Entry, entryOf, type Finding } from '../domain/journal.ts';
import type { Order } from '../domain/order.ts';
import { isNews, nextMove, withEntries } from '../domain/saga.ts';
import type { OrdersScope } from '../scope.ts';
import { readOrders } from '../storage/order-reads.ts';
import { recordProgress } from './record-progress.ts';
import { paymentAtDeadline, SAGA_STEPS } from './steps.ts';

/** Takes an order's saga as far as it can go, after noting what another module has reported. */
export async function advanceSaga(
  scope: OrdersScope,
  orderId: string,
  report?: Finding,
): Promise<void> {
  let order = await scope.load(readOrders, orderId);
  if (!order) return;

  if (report && isNews(order.journal, report.fact)) {
    order = await recordProgress(scope, orderId, [entryOf(report)]);
  }

  for (let move = nextMove(order); 'step' in move; move = nextMove(order)) {
    order = await makeMoves(scope, order, move.kind);
  }
}

/** Ends the wait for a buyer who has not acted on the payment. */
export async function expirePayment(scope: OrdersScope, orderId: string): Promise<void> {
  const order = await scope.load(readOrders, orderId);
  const isWaiting = order !== null && nextMove(order).kind === 'wait';

  const verdict = isWaiting ? await paymentAtDeadline(scope.contracts, order) : undefined;
  await advanceSaga(scope, orderId, verdict);
}

/**
 * Makes moves for as long as they go in one direction, and records them in one transaction: if the
 * process dies first, they are only repeated. A turn is always recorded before anything is undone.
 */
async function makeMoves(
  scope: OrdersScope,
  order: Order,
  direction: 'run' | 'undo',
): Promise<Order> {
  const entries: Entry[] = [];

  try {
    let move = nextMove(order);
    while (move.kind === direction) {
      const finding = await SAGA_STEPS[move.step][direction](scope.contracts, order);
      entries.push(entryOf(finding));
      move = nextMove(withEntries(order, entries));
    }
  } catch (error) {
    // While the next step's module is down, the buyer still sees how far the order has come.
    if (entries.length > 0) await recordProgress(scope, order.id, entries);
    throw error;
  }
  return recordProgress(scope, order.id, entries);
}
