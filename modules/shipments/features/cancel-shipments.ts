import type { InputOf, OutputOf } from 'seamline';
import { cancelUnsent } from '../domain/cancellation.ts';
import type { CancellationAnswer, shipmentsContract } from '../index.ts';
import type { ShipmentsScope, ShipmentsWork } from '../scope.ts';
import type { LockedOrder } from '../storage/consignments.ts';
import { finishDispatch } from './finish-dispatch.ts';

type Operations = typeof shipmentsContract.operations;

/** Stops an order from leaving, unless some of it has. */
export function cancelShipments(
  scope: ShipmentsScope,
  orderId: string,
): Promise<OutputOf<Operations['cancel']>> {
  return betweenDispatches(scope, orderId, async ({ consignments }, { consignment, shipments }) => {
    if (shipments.some((shipment) => shipment.hasLeft)) return { outcome: 'already_dispatched' };

    for (const shipment of shipments) shipment.cancel();
    await consignments.close(consignment, 'cancelled');
    return { outcome: 'cancelled' };
  });
}

/** Stops some units from leaving. The answer is kept, also a refusal. */
export function cancelLines(
  scope: ShipmentsScope,
  { cancellationId, orderId, ...request }: InputOf<Operations['cancelLines']>,
): Promise<CancellationAnswer> {
  return betweenDispatches(scope, orderId, async ({ consignments }, { consignment, shipments }) => {
    const earlier = await consignments.answerTo(cancellationId);
    if (earlier) return earlier;

    const answer = cancelUnsent(consignment, shipments, request);
    if (answer.outcome === 'whole_order') await consignments.close(consignment, 'cancelled');
    if (answer.outcome === 'cancelled' && answer.rest !== 'unsent') {
      await consignments.close(consignment, 'sent');
    }

    consignments.recordAnswer({ id: cancellationId, orderId, answer });
    return answer;
  });
}

/**
 * Runs `decide` under the order's lock, with no dispatch under way. One that is may have taken its
 * stock already, so it is finished first.
 */
async function betweenDispatches<Answer>(
  scope: ShipmentsScope,
  orderId: string,
  decide: (work: ShipmentsWork, order: LockedOrder) => Promise<Answer>,
): Promise<Answer> {
  for (;;) {
    const result = await scope.transact(async (work) => {
      const order = await work.consignments.lockOrMarkCancelled(orderId);
      for (const { id: shipmentId, dispatch } of order.shipments) {
        if (dispatch) return { pending: { orderId, shipmentId, dispatch } };
      }
      return { answer: await decide(work, order) };
    });
    if (!result.pending) return result.answer;

    await finishDispatch(scope, result.pending);
  }
}
