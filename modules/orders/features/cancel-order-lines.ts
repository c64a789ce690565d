import { type DataOf, defineJob, id, money, text, Unavailable } from 'seamline';
import type { CancellationAnswer } from 'seamline/modules/shipments';
import { z } from 'zod';
import { refundedLinesIn } from '../domain/after-sale.ts';
import {
  Cancellation,
  type CancellationRequest,
  findingsIn,
  repeatAmong,
  requireCancellable,
  tooFewUnsent,
  wouldRefundAll,
} from '../domain/cancellation.ts';
import { entryOf, holds } from '../domain/journal.ts';
import type { Order } from '../domain/order.ts';
import { OrderLinesCancelled } from '../index.ts';
import { AdvanceSaga } from '../saga/jobs.ts';
import { addToJournal } from '../saga/record-progress.ts';
import { SAGA_STEPS } from '../saga/steps.ts';
import type { OrdersScope } from '../scope.ts';
import { readCancellationsOfOrders } from '../storage/cancellations.ts';
import { readOrders } from '../storage/order-reads.ts';
import type { OrderCancellationView } from '../views.ts';
import { returnLinesInput } from './inputs.ts';
import { requireOwnOrder } from './view-order.ts';

const RESUME_AFTER_MS = 3000;

export const cancelOrderLinesInput = z.object({
  orderId: id,
  idempotencyKey: text(200),
  lines: returnLinesInput
    .min(1, 'expected at least one line; leave it out to cancel all that has not left')
    .nullish()
    .transform((lines) => lines ?? null),
  refund: z.boolean().nullish(),
});

/** Stored with every request, in case that never gets to finish its work. */
export const ResumeCancellation = defineJob('orders.ResumeCancellation', {
  version: 1,
  key: 'orderId',
  data: z.object({ orderId: id, cancellationId: id }),
});

type Pending = DataOf<typeof ResumeCancellation>;

/**
 * Takes units that have not left out of an order: `shipments` stops them, `inventory` frees them and
 * `payments` refunds them. Each step is idempotent by the cancellation's id, so the request and its
 * job may both take them.
 */
export async function cancelOrderLines(
  scope: OrdersScope,
  { orderId, refund, ...asked }: z.output<typeof cancelOrderLinesInput>,
): Promise<Order> {
  await requireOwnOrder(scope, { id: orderId }, ['orderId']);

  const system = scope.asSystem();
  const request = { ...asked, refunds: refund !== false };
  const { order, cancellation } = await recordRequest(system, orderId, request);
  const answer = await stopUnits(system, order, cancellation);
  if (answer.outcome === 'too_few') throw tooFewUnsent(request.lines, answer.unsent);
  if (answer.outcome === 'none_left') throw wouldRefundAll();

  // The units are stopped for good, so the rest can wait out an outage in the job.
  await settle(system, { orderId, cancellationId: cancellation.id }).catch((error: unknown) => {
    if (!(error instanceof Unavailable)) throw error;
  });
  return scope.transact(({ orders }) => orders.lock(orderId));
}

export async function resumeCancellation(scope: OrdersScope, pending: Pending): Promise<void> {
  const order = await scope.load(readOrders, pending.orderId);
  const cancellation = await find(scope, pending);

  if (order && cancellation?.status === 'REQUESTED') await stopUnits(scope, order, cancellation);
  await settle(scope, pending);
}

function recordRequest(
  { transact }: OrdersScope,
  orderId: string,
  request: CancellationRequest,
): Promise<{ order: Order; cancellation: Cancellation }> {
  return transact(async ({ orders, cancellations, jobs }) => {
    const order = await orders.lock(orderId);
    const earlier = await cancellations.of(order);

    const repeat = repeatAmong(earlier, request);
    if (repeat) return { order, cancellation: repeat };
    requireCancellable(order, earlier, request);

    const cancellation = new Cancellation(order, request);
    cancellations.add(cancellation);
    const job = ResumeCancellation.of({ orderId, cancellationId: cancellation.id });
    jobs.schedule(job, { delayMs: RESUME_AFTER_MS });
    return { order, cancellation };
  });
}

/** Only `shipments` knows what has left. A request that it turns down leaves no trace, and its key free. */
async function stopUnits(
  { contracts, transact, services }: OrdersScope,
  known: Order,
  { id: cancellationId, requested, refunds }: Pick<Cancellation, 'id' | 'requested' | 'refunds'>,
): Promise<CancellationAnswer> {
  const orderId = known.id;
  const mustLeaveSome = !refunds && known.status === 'PAID';

  // An order is PAID a moment before it has a shipment.
  if (
    (requested || mustLeaveSome) &&
    !holds(known.journal, 'shipment.prepared', 'shipment.cancelled')
  ) {
    await SAGA_STEPS.shipment.run(contracts, known);
  }
  const answer = await contracts.shipments.cancelLines({
    cancellationId,
    orderId,
    lines: requested,
    mustLeaveSome,
  });

  await transact(async (work) => {
    const order = await work.orders.lock(orderId);
    const cancellations = await work.cancellations.of(order);
    const cancellation = cancellations.find((each) => each.id === cancellationId);
    if (cancellation?.status !== 'REQUESTED') return;

    if (answer.outcome === 'cancelled') {
      const returns = await work.returns.of(order);
      cancellation.stop(order, refundedLinesIn({ returns, cancellations }), answer.lines);
      work.events.record(OrderLinesCancelled.of({ orderId, cancellationId, lines: answer.lines }));
    } else if (answer.outcome === 'whole_order') {
      cancellation.settle(0n);
      work.jobs.schedule(AdvanceSaga.of({ orderId }));
    } else {
      work.cancellations.remove(cancellation);
    }

    const entries = findingsIn(answer).map((finding) => entryOf(finding));
    await addToJournal(work, services, order, entries);
  });
  return answer;
}

async function settle(scope: OrdersScope, pending: Pending): Promise<void> {
  const { contracts, transact } = scope;
  const { orderId, cancellationId } = pending;

  const stopped = await find(scope, pending);
  if (stopped?.status !== 'STOPPED') return;

  await contracts.inventory.releaseLines({ cancellationId, orderId, lines: stopped.lines });
  const { refunded } = await contracts.payments.refund({
    refundKey: `cancellation:${cancellationId}`,
    orderId,
    amount: money(stopped.refunds ? (stopped.refundDue ?? 0n) : 0n, stopped.currency),
    to: 'original',
  });

  await transact(async ({ orders, cancellations }) => {
    const all = await cancellations.of(await orders.lock(orderId));
    const cancellation = all.find((each) => each.id === cancellationId);
    if (cancellation?.status === 'STOPPED') cancellation.settle(refunded.minorUnits);
  });
}

async function find(
  { db }: OrdersScope,
  { orderId, cancellationId }: Pending,
): Promise<OrderCancellationView | undefined> {
  const [all] = await readCancellationsOfOrders(db, [orderId]);
  return all?.find((each) => each.id === cancellationId);
}
