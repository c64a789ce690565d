import type { OutputOf } from '#platform/kernel/contract.ts';
import type { shipmentsContract } from '../index.ts';
import type { ShipmentsScope, ShipmentsWork } from '../scope.ts';
import { finishDispatch, type PendingDispatch } from './finish-dispatch.ts';

type Answer = OutputOf<typeof shipmentsContract.operations.cancel>;

/**
 * Stops an order from leaving, unless some of it has. A dispatch that is under way may have taken
 * its stock already, so it is finished first, and its outcome decides.
 */
export async function cancelShipments(scope: ShipmentsScope, orderId: string): Promise<Answer> {
  for (;;) {
    const result = await scope.transact((work) => cancelUnlessDispatching(work, orderId));
    if ('outcome' in result) return result;

    await finishDispatch(scope, result);
  }
}

async function cancelUnlessDispatching(
  { consignments }: ShipmentsWork,
  orderId: string,
): Promise<Answer | PendingDispatch> {
  const { consignment, shipments } = await consignments.lockOrMarkCancelled(orderId);
  if (shipments.some((shipment) => shipment.hasLeft)) return { outcome: 'already_dispatched' };

  for (const { id: shipmentId, dispatch } of shipments) {
    if (dispatch) return { orderId, shipmentId, dispatch };
  }

  for (const shipment of shipments) shipment.cancel();
  await consignments.close(consignment, 'cancelled');
  return { outcome: 'cancelled' };
}
