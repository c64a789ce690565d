import { Unavailable } from 'seamline';
import { entryOf, type Finding } from '../domain/journal.ts';
import type { Order } from '../domain/order.ts';
import { awaitsBank, hasEverSettled, isNews, nextMove, paymentTimeLeftMs } from '../domain/saga.ts';
import type { OrdersScope } from '../scope.ts';
import { readOrders, readStuckOnTemporal } from '../storage/order-reads.ts';
import { runInInbox } from './inbox-runner.ts';
import { ExpirePayment } from './jobs.ts';
import { recordProgress } from './record-progress.ts';
import { paymentAtDeadline } from './steps.ts';
import { informWorkflow, startWorkflow } from './temporal/temporal-runner.ts';

/** Notes what another module has reported, and has the order's own runner go on from there. */
export async function advanceSaga(
  scope: OrdersScope,
  orderId: string,
  report?: Finding,
): Promise<void> {
  let order = await scope.load(readOrders, orderId);
  if (!order) return;

  if (report && isNews(order, report.fact)) {
    order = await recordProgress(scope, orderId, [entryOf(report)]);
  }
  if (nextMove(order).kind === 'settled') return;

  const { workflows } = scope.services;
  if (order.runner === 'inbox') await runInInbox(scope, order);
  else if (workflows) await informWorkflow(scope, workflows, order);
  else await runInInbox(scope, await takeFromTemporal(scope, order));
}

/** Ends the wait for a buyer who has not acted on the payment. A workflow has a timer for this. */
export async function expirePayment(scope: OrdersScope, orderId: string): Promise<void> {
  const order = await scope.load(readOrders, orderId);
  const isWaiting = order !== null && nextMove(order).kind === 'wait' && !awaitsBank(order);

  const verdict = isWaiting ? await paymentAtDeadline(scope.contracts, order) : undefined;
  await advanceSaga(scope, orderId, verdict);
}

/** Finds orders whose workflow is gone: it was terminated, or Temporal has lost it or been removed. */
export async function resumeSagas(scope: OrdersScope): Promise<void> {
  const { workflows } = scope.services;

  for (const orderId of await readStuckOnTemporal(scope.db)) {
    if (workflows) await startWorkflow(scope, workflows, orderId);
    else await advanceSaga(scope, orderId);
  }
}

/**
 * Without Temporal's address, its orders wait for it, since their workflows may still be running.
 * The inbox takes one only if its workflow has closed, or the operator has said that it should.
 */
function takeFromTemporal({ services, transact }: OrdersScope, order: Order): Promise<Order> {
  if (!services.takesOverFromTemporal && !hasEverSettled(order)) {
    const cause = new Error(
      `Order ${order.id} began on Temporal. Set TEMPORAL_ADDRESS again, or set ` +
        'SEAMLINE_SAGA_RUNNER=inbox to finish it without.',
    );
    throw new Unavailable('Temporal', { cause });
  }

  return transact(async ({ orders, jobs }) => {
    const taken = await orders.handTo('inbox', order.id);

    if (nextMove(taken).kind === 'wait') {
      const delayMs = paymentTimeLeftMs(taken, services.paymentDeadlineMs, Date.now());
      jobs.schedule(ExpirePayment.of({ orderId: taken.id }), { delayMs });
    }
    return taken;
  });
}
