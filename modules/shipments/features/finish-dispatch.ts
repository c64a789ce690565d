import { type DataOf, defineJob, id, type OutputOf } from 'seamline';
import type { inventoryContract } from 'seamline/modules/inventory';
import { z } from 'zod';
import type { Dispatch } from '../domain/shipment.ts';
import { ShipmentDispatched } from '../index.ts';
import type { ShipmentsScope, ShipmentsWork } from '../scope.ts';
import { readShipments } from '../storage/shipment-reads.ts';

type StockAnswer = OutputOf<typeof inventoryContract.operations.consume>;

export interface PendingDispatch {
  readonly orderId: string;
  readonly shipmentId: string;
  readonly dispatch: Dispatch;
}

/** Stored with every dispatch that begins, in case its request never gets to finish it. */
export const ResumeDispatch = defineJob('shipments.ResumeDispatch', {
  version: 1,
  key: 'shipmentId',
  data: z.object({ shipmentId: id }),
});

export async function resumeDispatch(
  scope: ShipmentsScope,
  { shipmentId }: DataOf<typeof ResumeDispatch>,
): Promise<void> {
  const shipment = await scope.load(readShipments, shipmentId);
  if (!shipment?.dispatch) return;

  const { orderId, dispatch } = shipment;
  await finishDispatch(scope, { orderId, shipmentId, dispatch });
}

/**
 * Asks inventory for the stock, and then sends the shipment or puts it back in the queue. The
 * request, the job and a cancellation may all do so at once: each gets the same answer, and the
 * first records it.
 */
export async function finishDispatch(
  scope: ShipmentsScope,
  pending: PendingDispatch,
): Promise<StockAnswer> {
  const { orderId, dispatch } = pending;
  const { inventory } = scope.asSystem().contracts;

  const answer = await inventory.consume({
    dispatchId: dispatch.id,
    orderId,
    lines: dispatch.lines,
  });
  await scope.transact((work) => recordAnswer(work, pending, answer));
  return answer;
}

async function recordAnswer(
  { consignments, events }: ShipmentsWork,
  { orderId, shipmentId, dispatch }: PendingDispatch,
  answer: StockAnswer,
): Promise<void> {
  const { consignment, shipment } = await consignments.lockShipment(shipmentId);
  if (shipment.dispatch?.id !== dispatch.id) return;

  if (answer.outcome !== 'consumed') {
    shipment.abandonDispatch();
    return;
  }

  const remainder = shipment.completeDispatch(dispatch, new Date());
  if (remainder) consignments.add(remainder);
  else await consignments.close(consignment, 'sent');

  const { trackingNumber, trackingUrl, lines } = shipment;
  events.record(
    ShipmentDispatched.of({
      orderId,
      shipmentId,
      trackingNumber,
      trackingUrl,
      lines,
      completesOrder: remainder === null,
    }),
  );
}
