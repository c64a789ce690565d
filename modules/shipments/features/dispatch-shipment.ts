import { id, invalidInput, quantity, requireStaff } from 'seamline';
import { z } from 'zod';
import type { ChosenLine } from '../domain/lines.ts';
import { notInWarehouse, orderCancelled } from '../domain/shipment.ts';
import type { ShipmentsScope } from '../scope.ts';
import { shipmentNotFound } from '../storage/consignments.ts';
import { readShipments } from '../storage/shipment-reads.ts';
import type { ShipmentView } from '../views.ts';
import { holdsOn, requireNoHold } from './check-holds.ts';
import { finishDispatch, ResumeDispatch } from './finish-dispatch.ts';
import { trackingInput } from './track-shipment.ts';
import { readyLinesOf } from './view-shipments.ts';

const RESUME_AFTER_MS = 3000;

export const dispatchShipmentInput = trackingInput.extend({
  id,
  lines: z
    .array(z.object({ variantId: id, quantity }))
    .min(1)
    .nullish(),
  onlyReady: z.boolean().nullish(),
  evenIfRefunded: z.boolean().nullish(),
  evenIfDisputed: z.boolean().nullish(),
});

/**
 * Sends a shipment, or part of it, once that is in the warehouse. The intent is stored before
 * inventory is asked, so that a crash in between loses nothing and no cancellation slips past.
 */
export async function dispatchShipment(
  scope: ShipmentsScope,
  request: z.output<typeof dispatchShipmentInput>,
): Promise<ShipmentView | null> {
  const { id: shipmentId, carrier = null, trackingNumber = null, trackingUrl = null } = request;
  // Giving goods away is a decision about the order, which a warehouse's key cannot make.
  if (request.evenIfRefunded || request.evenIfDisputed) requireStaff(scope.actor, 'orders:write');

  const found = await scope.load(readShipments, shipmentId);
  if (!found) throw shipmentNotFound();
  const chosen = await linesChosenBy(scope, found, request);
  requireNoHold(await holdsOn(scope, found), request);

  const pending = await scope.transact(async ({ consignments, jobs }) => {
    const { shipment } = await consignments.lockShipment(shipmentId);
    const dispatch = shipment.beginDispatch(chosen, { carrier, trackingNumber, trackingUrl });

    jobs.schedule(ResumeDispatch.of({ shipmentId }), { delayMs: RESUME_AFTER_MS });
    return { orderId: shipment.orderId, shipmentId, dispatch };
  });

  const answer = await finishDispatch(scope, pending);
  if (answer.outcome === 'released') throw orderCancelled();
  if (answer.outcome === 'not_in_warehouse') {
    const { lines } = pending.dispatch;
    throw notInWarehouse(lines.filter(({ variantId }) => answer.variantIds.includes(variantId)));
  }
  return scope.load(readShipments, shipmentId);
}

async function linesChosenBy(
  scope: ShipmentsScope,
  shipment: ShipmentView,
  { lines, onlyReady }: z.output<typeof dispatchShipmentInput>,
): Promise<ChosenLine[] | null> {
  if (!onlyReady) return lines ?? null;
  if (lines) throw invalidInput(['onlyReady'], 'cannot be given together with lines');
  return readyLinesOf(scope, shipment);
}
