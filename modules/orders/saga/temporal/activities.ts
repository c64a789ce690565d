import { entryOf, type Finding, type Journal } from '../../domain/journal.ts';
import type { Order } from '../../domain/order.ts';
import { isSameMove, type Move, nextMove, type StepMove } from '../../domain/saga.ts';
import type { OrdersScope } from '../../scope.ts';
import { readOrders } from '../../storage/order-reads.ts';
import { recordProgress } from '../record-progress.ts';
import { makeMove, paymentAtDeadline } from '../steps.ts';
import { bareJournalOf, type MoveInput } from './protocol.ts';

/** Each answers with the order's journal, or with null if the order is no longer Temporal's. */
export const activities = {
  makeMove(scope: OrdersScope, { orderId, kind, step }: MoveInput): Promise<Journal | null> {
    const move: StepMove = { kind: kind === 'run' ? kind : 'compensate', step };
    return recordIfDue(scope, orderId, move, (order) => makeMove(scope, order, move));
  },

  endPaymentWait(scope: OrdersScope, { orderId }: { orderId: string }): Promise<Journal | null> {
    return recordIfDue(scope, orderId, { kind: 'wait' }, (order) =>
      paymentAtDeadline(scope.contracts, order),
    );
  },
};

/** A workflow can be behind its order, as when a signal is on its way. It then only catches up. */
async function recordIfDue(
  scope: OrdersScope,
  orderId: string,
  move: Move,
  find: (order: Order) => Promise<Finding>,
): Promise<Journal | null> {
  const order = await scope.load(readOrders, orderId);
  if (!order) {
    throw new Error(`Expected order ${orderId} to exist. Do two stores share a task queue?`);
  }
  if (order.runner !== 'temporal') return null;
  if (!isSameMove(move, nextMove(order))) return bareJournalOf(order);

  const finding = await find(order);
  return bareJournalOf(await recordProgress(scope, orderId, [entryOf(finding)]));
}
