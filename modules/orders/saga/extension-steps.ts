// The steps that other modules add to the saga. None of them can hold an order's stock for long:
// a step that keeps failing turns the order back, and a compensation that fails goes on as a job.

import { type OutputOf, Refusal, Unavailable } from 'seamline';
import { entryOf, extensionStepOf, type Finding } from '../domain/journal.ts';
import { type Order, summaryOf } from '../domain/order.ts';
import { hasReachedPayment } from '../domain/saga.ts';
import { sagaStep } from '../index.ts';
import type { OrdersScope } from '../scope.ts';
import { readOrders } from '../storage/order-reads.ts';
import { recordProgress } from './record-progress.ts';

export async function runExtension(
  scope: OrdersScope,
  order: Order,
  module: string,
): Promise<Finding> {
  const step = extensionStepOf(module);
  // Its runner died before recording it, and word of the payment has come since.
  if (hasReachedPayment(order.journal)) return { fact: `${step}.done` };

  try {
    const answer = await call(scope, order, module, 'run');
    if (answer.outcome !== 'refused') return { fact: `${step}.${answer.outcome}` };
    return { fact: `${step}.refused`, code: answer.code, detail: answer.message };
  } catch (err) {
    scope.log.warn({ err, orderId: order.id }, `The saga step of ${module} failed`);

    const dueSince = order.journal.at(-1)?.at ?? order.placedAt;
    const waitedMs = Date.now() - new Date(dueSince).getTime();
    if (waitedMs >= scope.services.stepDeadlineMs) return { fact: `${step}.failed` };

    // An outage uses up no attempts, so the order cannot become a dead letter before that deadline.
    throw new Unavailable(`The saga step of ${module}`, { cause: err });
  }
}

export async function compensateExtension(
  scope: OrdersScope,
  order: Order,
  module: string,
): Promise<Finding> {
  try {
    return await compensation(scope, order, module);
  } catch (err) {
    scope.log.warn({ err, orderId: order.id }, `The compensation of ${module} is postponed`);
    return { fact: `${extensionStepOf(module)}.postponed` };
  }
}

/** The job for a postponed compensation. It is retried as any message is, and can be replayed. */
export async function resumeCompensation(
  scope: OrdersScope,
  { orderId, module }: { orderId: string; module: string },
): Promise<void> {
  const order = await scope.load(readOrders, orderId);
  if (!order) return;

  await recordProgress(scope, orderId, [entryOf(await compensation(scope, order, module))]);
}

async function compensation(scope: OrdersScope, order: Order, module: string): Promise<Finding> {
  const step = extensionStepOf(module);
  if (scope.services.retiredSteps.includes(module)) return { fact: `${step}.skipped` };

  await call(scope, order, module, 'compensate');
  return { fact: `${step}.compensated` };
}

async function call(
  scope: OrdersScope,
  order: Order,
  module: string,
  operation: 'run' | 'compensate',
): Promise<OutputOf<typeof sagaStep.operations.run>> {
  const extender = scope.extenders(sagaStep).find((each) => each.module === module);
  if (extender) return extender.client[operation](summaryOf(order, scope.services.customFields));

  throw new Refusal(
    'EXTENSION_FAILED',
    `Order ${order.number} began with a saga step of ${module}, which the config no longer has. ` +
      `Put it back, or name ${module} in SEAMLINE_RETIRED_SAGA_STEPS to go without its ` +
      'compensation. Then replay this.',
  );
}
