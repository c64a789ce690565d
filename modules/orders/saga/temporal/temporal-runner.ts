import type { Workflows } from 'seamline';
import type { Order } from '../../domain/order.ts';
import { nextMove } from '../../domain/saga.ts';
import type { OrdersScope } from '../../scope.ts';
import { readOrders } from '../../storage/order-reads.ts';
import {
  bareJournalOf,
  NEWS_SIGNAL,
  SAGA_WORKFLOW,
  type SagaInput,
  workflowIdOf,
} from './protocol.ts';

/** Tells an order's workflow what the journal holds now, and starts one if none is running. */
export async function informWorkflow(
  scope: OrdersScope,
  workflows: Workflows,
  order: Order,
): Promise<void> {
  const news = {
    workflowId: workflowIdOf(order.id),
    name: NEWS_SIGNAL,
    input: bareJournalOf(order),
    correlationId: scope.correlationId,
  };
  if (await workflows.signal(news)) return;

  // A workflow that another process has only just started may not know the news.
  if ((await startWorkflow(scope, workflows, order.id)) === 'running') await workflows.signal(news);
}

/**
 * A workflow closes only after its order has settled, so the order is read afresh: a repeat then
 * starts nothing, while a cancellation long after the payment starts a second run under the same id.
 */
export async function startWorkflow(
  { db, services, correlationId }: OrdersScope,
  workflows: Workflows,
  orderId: string,
): Promise<'started' | 'running' | 'settled'> {
  const [order] = await readOrders(db, [orderId]);
  if (!order || nextMove(order).kind === 'settled') return 'settled';

  const input: SagaInput = {
    orderId,
    usesCoupon: order.usesCoupon,
    ...(order.extensionSteps.length > 0 && { extensionSteps: order.extensionSteps }),
    journal: bareJournalOf(order),
    paymentDeadlineMs: services.paymentDeadlineMs,
  };
  const workflowId = workflowIdOf(orderId);
  const isNew = await workflows.start({ workflowId, name: SAGA_WORKFLOW, input, correlationId });
  return isNew ? 'started' : 'running';
}
