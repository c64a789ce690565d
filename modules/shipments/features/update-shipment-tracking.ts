import { id, parseInput } from 'seamline';
import type { ShipmentsScope } from '../scope.ts';
import { readShipments } from '../storage/shipment-reads.ts';
import type { ShipmentView } from '../views.ts';
import { trackingInput } from './tracking-input.ts';

const updateShipmentTrackingInput = trackingInput.extend({ id });

/** Adds or corrects the tracking of a shipment that has left. */
export async function updateShipmentTracking(
  { transact, load }: ShipmentsScope,
  input: unknown,
): Promise<ShipmentView | null> {
  const { id: shipmentId, ...tracking } = parseInput(updateShipmentTrackingInput, input);

  await transact(async ({ consignments }) => {
    const { shipment } = await consignments.lockShipment(shipmentId);
    shipment.track(tracking);
  });
  return load(readShipments, shipmentId);
}
