import { type Entry, entryOf } from '../domain/journal.ts';
import type { Order } from '../domain/order.ts';
import { nextMove, type StepMove, withEntries } from '../domain/saga.ts';
import type { OrdersScope } from '../scope.ts';
import { recordProgress } from './record-progress.ts';
import { makeMove } from './steps.ts';

/** Takes an order's saga as far as it can go, within the message or request that is being handled. */
export async function runInInbox(scope: OrdersScope, order: Order): Promise<Order> {
  for (let move = nextMove(order); 'step' in move; move = nextMove(order)) {
    order = await makeMoves(scope, order, move.kind);
  }
  return order;
}

/**
 * Makes moves for as long as they go in one direction, and records them in one transaction: if the
 * process dies first, they are only repeated. A turn is always recorded before any compensation.
 */
async function makeMoves(
  scope: OrdersScope,
  order: Order,
  direction: StepMove['kind'],
): Promise<Order> {
  const entries: Entry[] = [];

  try {
    let move = nextMove(order);
    while (move.kind === direction) {
      const entry = entryOf(await makeMove(scope, order, move));
      entries.push(entry);
      order = withEntries(order, [entry]);
      move = nextMove(order);
    }
  } catch (error) {
    // While the next step's module is down, the buyer still sees how far the order has come.
    if (entries.length > 0) await recordProgress(scope, order.id, entries);
    throw error;
  }
  return recordProgress(scope, order.id, entries);
}
